import tonejsMidi from '@tonejs/midi';
import { InputError } from '../../../../shared/errors.ts';
import type { MidiNote } from '../../../../shared/games/runner/jobs.ts';
import { type Press, TAP_SECONDS } from '../../../../shared/games/runner/level.ts';
import { pressesOfNotes } from '../../../../shared/games/runner/presses.ts';
import { readUserFile } from '../../../files/user-files.ts';

/** The lowest and the highest MIDI note to take. */
export type NoteRange = readonly [number, number];

const LARGEST_FILE_BYTES = 2 ** 21;
const SHORTEST_HOLD_SECONDS = 0.3;

/** The parser would read a cut-off file as if it were whole. */
function isCutOff(bytes: Buffer): boolean {
  const chunks = bytes.length < 12 ? 1 : 1 + bytes.readUInt16BE(10);
  let end = 0;
  for (let chunk = 0; chunk < chunks; chunk++) {
    if (end + 8 > bytes.length) return true;
    end += 8 + bytes.readUInt32BE(end + 4);
  }
  return end > bytes.length;
}

/** Left alone, the parser goes round for ever on an event of negative length. */
class StrictBytes extends Uint8Array {
  override slice(start: number, end: number): Uint8Array<ArrayBuffer> {
    if (end < start || end > this.length) throw new RangeError('A length points outside the file');
    return super.slice(start, end);
  }
}

function notesFromMidi(data: Uint8Array, name: string): MidiNote[] {
  const bytes = Buffer.from(data);
  if (bytes.toString('latin1', 0, 4) !== 'MThd') throw new InputError(`${name}: not a MIDI file`);
  if (isCutOff(bytes)) throw new InputError(`${name}: the file is cut off`);
  try {
    const notes = new tonejsMidi.Midi(new StrictBytes(data)).tracks.flatMap((track) => track.notes);
    return notes.map(({ midi, time, duration }) => ({
      pitch: midi,
      press: { startSeconds: time, endSeconds: time + (duration >= SHORTEST_HOLD_SECONDS ? duration : TAP_SECONDS) },
    }));
  } catch {
    throw new InputError(`${name}: the file is damaged`);
  }
}

/** One press for each note or chord of a MIDI file, held if the note is long. */
export function pressesFromMidi(data: Uint8Array, name: string, pitches: NoteRange = [0, 127]): Press[] {
  return pressesOfNotes(notesFromMidi(data, name), pitches);
}

export async function readMidiNotes(path: string): Promise<MidiNote[]> {
  return notesFromMidi(await readUserFile(path, LARGEST_FILE_BYTES), path);
}

export async function readMidiPresses(path: string, notes?: NoteRange): Promise<Press[]> {
  return pressesFromMidi(await readUserFile(path, LARGEST_FILE_BYTES), path, notes);
}
