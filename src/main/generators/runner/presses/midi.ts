import tonejsMidi from '@tonejs/midi';
import { InputError } from '../../../../shared/errors.ts';
import { type Press, TAP_SECONDS } from '../../../../shared/games/runner/level.ts';
import { tidyPresses } from '../../../../shared/games/runner/presses.ts';
import { readUserFile } from '../../../files/user-files.ts';

/** The lowest and the highest MIDI note to take. */
export type NoteRange = readonly [number, number];

const LARGEST_FILE_BYTES = 2 ** 21;
const SHORTEST_HOLD_SECONDS = 0.3;

/** Left alone, the parser reads a cut-off track as if it were whole, and a negative length sends it round for ever. */
class StrictBytes extends Uint8Array {
  override slice(start: number, end: number): Uint8Array<ArrayBuffer> {
    if (end < start || end > this.length) throw new RangeError('A length points outside the file');
    return super.slice(start, end);
  }
}

/** One press for each note or chord of a MIDI file, held if the note is long. */
export function pressesFromMidi(data: Uint8Array, name: string, [lowest, highest]: NoteRange = [0, 127]): Press[] {
  const text = Buffer.from(data).toString('latin1');
  if (!text.startsWith('MThd')) throw new InputError(`${name}: not a MIDI file`);
  const declaredTracks = 256 * data[10] + data[11];
  if (text.split('MTrk').length <= declaredTracks) throw new InputError(`${name}: the file is cut off`);
  try {
    const notes = new tonejsMidi.Midi(new StrictBytes(data)).tracks.flatMap((track) => track.notes);
    const presses = notes
      .filter(({ midi }) => midi >= lowest && midi <= highest)
      .map(({ time, duration }) => ({
        startSeconds: time,
        endSeconds: time + (duration >= SHORTEST_HOLD_SECONDS ? duration : TAP_SECONDS),
      }));
    return tidyPresses(presses, Infinity);
  } catch {
    throw new InputError(`${name}: the file is cut off or damaged`);
  }
}

export async function readMidiPresses(path: string, notes?: NoteRange): Promise<Press[]> {
  return pressesFromMidi(await readUserFile(path, LARGEST_FILE_BYTES), path, notes);
}
