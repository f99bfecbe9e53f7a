import { Random } from '../../../../shared/random.ts';
import type { ModelCard } from '../../../learning/model-store.ts';
import type { TrainingOptions } from '../../../learning/training-options.ts';
import type { NoteRange } from '../presses/midi.ts';
import { MODEL_NAME, savePressModels } from '../presses/model.ts';
import { type ChartedSong, readChartedSongs } from './charted-songs.ts';
import { crossValidate, lessonsOf } from './cross-validate.ts';
import { fitPressModel, GRID, USUAL_EXAMPLES } from './fit.ts';

const DEPARTURES = [
  "Note charts stand in for the paper's recorded presses, which were not published.",
  'Each SVM sees a seeded sample of the moments, with both classes weighing the same, and its threshold is searched too.',
  'The grid has three costs and three folds, where the paper has 10 or 20 and one fold per song.',
  "`paper` takes its sub-windows' band energies from a spectrogram rather than from one transform each.",
  '`studio` classifies peaks of spectral flux, by their strength and place in the metre, rather than every moment.',
];

function creditOf(songs: readonly ChartedSong[], [lowest, highest]: NoteRange): string {
  const groups = [...new Set(songs.map(({ credit }) => credit))].map((credit) => {
    const names = songs.filter((song) => song.credit === credit).map(({ name }) => name);
    return `${names.join(', ')}${credit ? ` (songs and charts by ${credit})` : ''}`;
  });
  return `Notes ${lowest} to ${highest} of the charts of ${groups.join('; ')}.`;
}

/** Trains both methods' SVMs. A step is one example, and `minutes` cuts the cross-validation short. */
export async function trainRunner(corpus: string, notes: NoteRange, options: TrainingOptions): Promise<ModelCard> {
  const { seed, signal, steps = USUAL_EXAMPLES, minutes = Infinity } = options;
  const started = Date.now();
  const report = (done: number): void => {
    signal?.throwIfAborted();
    options.onProgress?.(MODEL_NAME, { done, steps, seconds: (Date.now() - started) / 1000, metrics: {} });
  };
  if (options.resume)
    options.onNote?.('The runner trains in a minute or two and keeps no checkpoint, so it starts afresh.');
  const songs = await readChartedSongs(corpus, notes, (done) => report(done / 3));
  const lessons = lessonsOf(songs);
  const fitOptions = { playsClearHits: true, mostExamples: steps, signal };
  const studio = await fitPressModel(lessons.studio, fitOptions, new Random(seed));
  const paper = await fitPressModel(lessons.paper, fitOptions, new Random(seed));
  const scores = await crossValidate(lessons, {
    ...fitOptions,
    seed,
    deadline: started + minutes * 60_000,
    onProgress: (done) => report((1 + 2 * done) / 3),
  });
  const card: ModelCard = {
    name: MODEL_NAME,
    description: 'Two linear SVMs, one for each method, that tell where in a song a player would press the button.',
    data: creditOf(songs, notes),
    command: `tilesong train runner --corpus DIR --notes ${notes} -o DIR --seed ${seed} --steps ${steps}`,
    seed,
    steps,
    trainingSeconds: Math.round((Date.now() - started) / 1000),
    backend: 'libsvm-js',
    settings: {
      grid: GRID,
      studio: { cost: studio.cost, threshold: studio.model.threshold },
      paper: { cost: paper.cost, threshold: paper.model.threshold },
    },
    departures: DEPARTURES,
    scores: { measure: 'F of press starts within 50 ms, on each song when left out of tuning and training', ...scores },
  };
  await savePressModels(options.output, { studio: studio.model, paper: paper.model }, card);
  return card;
}
