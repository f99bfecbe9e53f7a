import { readdir } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../../../../shared/errors.ts';
import type { Press } from '../../../../shared/games/runner/level.ts';
import { ANALYSIS_RATE, listenTo } from '../../../audio/mono.ts';
import { joinSamples, type OnProgress } from '../../../audio/pcm.ts';
import { spectrogramOf } from '../../../audio/spectrogram.ts';
import { fileError } from '../../../files/user-files.ts';
import { type Levels, levelsOf } from '../presses/levels.ts';
import { type NoteRange, readMidiPresses } from '../presses/midi.ts';

export interface ChartedSong {
  readonly name: string;
  /** Who made it, where that is known. */
  readonly credit?: string;
  readonly durationSeconds: number;
  readonly levels: Levels;
  readonly presses: readonly Press[];
}

const CHART_FILE = 'notes.mid';
const STEM_FILE = /^(?!preview\.|\.).*\.(ogg|opus|mp3|wav|flac|aiff?)$/i;
/** One to leave out, and two to tune on. */
const FEWEST_SONGS = 3;

/** By the folder that Debian's packages put the songs in. */
const CREDITS: ReadonlyMap<string, string> = new Map([
  ['muldjord', 'El Senator / Muldjord, CC BY-SA 3.0'],
  ['sectoid', 'Carlos Viola Iborra (Sectoid), MIT terms'],
]);

async function mixOf(stems: readonly string[]): Promise<Float32Array> {
  let mix: Float32Array = new Float32Array(0);
  for (const stem of stems) {
    const parts: Float32Array[] = [];
    await listenTo(stem, [{ push: (samples) => parts.push(samples), finish() {} }]);
    const [shorter, longer] = [mix, joinSamples(parts)].sort((a, b) => a.length - b.length);
    for (let index = 0; index < shorter.length; index++) longer[index] += shorter[index];
    mix = longer;
  }
  return mix;
}

/** Reads every folder that holds a `notes.mid` with notes in the range. Its audio files are stems of one song. */
export async function readChartedSongs(
  corpus: string,
  notes: NoteRange,
  onProgress?: OnProgress,
): Promise<ChartedSong[]> {
  const files = await readdir(corpus, { recursive: true }).catch((error: unknown) => {
    throw fileError(corpus, error);
  });
  const paths = files.map((file) => resolve(corpus, file)).sort();
  const folders = paths.filter((path) => basename(path) === CHART_FILE).map((path) => dirname(path));
  const songs: ChartedSong[] = [];
  for (const [index, folder] of folders.entries()) {
    onProgress?.(index / folders.length);
    const presses = await readMidiPresses(join(folder, CHART_FILE), notes);
    if (presses.length === 0) continue;
    const stems = paths.filter((path) => dirname(path) === folder && STEM_FILE.test(basename(path)));
    if (stems.length === 0) throw new InputError(`${folder}: there is no audio file beside ${CHART_FILE}`);
    const spectrogram = await spectrogramOf({
      name: folder,
      sampleRate: ANALYSIS_RATE,
      channelData: [await mixOf(stems)],
    });
    const credit = CREDITS.get(basename(dirname(folder)));
    const { durationSeconds } = spectrogram;
    songs.push({ name: basename(folder), credit, durationSeconds, levels: levelsOf(spectrogram), presses });
  }
  if (songs.length < FEWEST_SONGS) {
    const wanted = `${FEWEST_SONGS} songs whose ${CHART_FILE} has notes from ${notes[0]} to ${notes[1]}`;
    throw new InputError(`${corpus}: needs at least ${wanted}, and has ${songs.length}`);
  }
  return songs;
}
