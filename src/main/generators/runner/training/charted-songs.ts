import { readdir } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { InputError } from '../../../../shared/errors.ts';
import type { Press } from '../../../../shared/games/runner/level.ts';
import type { Survey } from '../../../../shared/training/found-levels.ts';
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

interface Chart {
  readonly folder: string;
  readonly presses: readonly Press[];
  readonly stems: readonly string[];
}

/** Every folder that holds a `notes.mid` with notes in the range. Its audio files are stems of one song. */
async function findCharts(corpus: string, notes: NoteRange): Promise<{ charts: Chart[]; skipped: string[] }> {
  const files = await readdir(corpus, { recursive: true }).catch((error: unknown) => {
    throw fileError(corpus, error);
  });
  const paths = files.map((file) => resolve(corpus, file)).sort();
  const [charts, skipped]: [Chart[], string[]] = [[], []];
  for (const path of paths.filter((each) => basename(each) === CHART_FILE)) {
    const [folder, presses] = [dirname(path), await readMidiPresses(path, notes)];
    const stems = paths.filter((each) => dirname(each) === folder && STEM_FILE.test(basename(each)));
    if (presses.length === 0) skipped.push(`${path}: has no notes from ${notes[0]} to ${notes[1]}`);
    else if (stems.length === 0) skipped.push(`${folder}: there is no audio file beside ${CHART_FILE}`);
    else charts.push({ folder, presses, stems });
  }
  if (charts.length >= FEWEST_SONGS) return { charts, skipped };
  const wanted = `${FEWEST_SONGS} songs whose ${CHART_FILE} has notes from ${notes[0]} to ${notes[1]}`;
  const cause = skipped.length > 0 ? ` (${skipped[0]})` : '';
  throw new InputError(`${corpus}: needs at least ${wanted}, and has ${charts.length}${cause}`);
}

export async function surveyCharts(corpus: string, notes: NoteRange): Promise<Survey> {
  const { charts, skipped } = await findCharts(corpus, notes);
  const used = charts.map(({ folder, presses }) => ({ name: basename(folder), pieces: presses.length }));
  return { used, tiles: [], skipped };
}

export async function readChartedSongs(
  corpus: string,
  notes: NoteRange,
  onProgress?: OnProgress,
): Promise<ChartedSong[]> {
  const { charts } = await findCharts(corpus, notes);
  const songs: ChartedSong[] = [];
  for (const { folder, presses, stems } of charts) {
    onProgress?.(songs.length / charts.length);
    const spectrogram = await spectrogramOf({
      name: folder,
      sampleRate: ANALYSIS_RATE,
      channelData: [await mixOf(stems)],
    });
    const credit = CREDITS.get(basename(dirname(folder)));
    const { durationSeconds } = spectrogram;
    songs.push({ name: basename(folder), credit, durationSeconds, levels: levelsOf(spectrogram), presses });
  }
  return songs;
}
