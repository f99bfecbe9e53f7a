import type { Press } from '../../../../shared/games/runner/level.ts';
import { CHART_NOTES } from '../../../../shared/training/charts.ts';
import type { Sample } from '../../../../shared/training/samples.ts';
import { valuesFor } from '../../../../shared/training/settings.ts';
import type { ModelCard } from '../../../learning/model-store.ts';
import { type TrainingOptions, type TrainingPart, trainByRecipe } from '../../../learning/training-options.ts';
import type { NoteRange } from '../presses/midi.ts';
import { MODEL_NAME, savePressModels } from '../presses/model.ts';
import { hear, type PressModel } from '../presses/pickers.ts';
import { type ChartedSong, readChartedSongs, surveyCharts } from './charted-songs.ts';
import { lessonsOf } from './cross-validate.ts';
import { GRID } from './fit.ts';
import { PressTrainer } from './press-trainer.ts';

const SAMPLE_SECONDS = 12;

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

function sampleOf({ name, levels, presses, durationSeconds }: ChartedSong, model: PressModel): Sample {
  const from = Math.max(0, (durationSeconds - SAMPLE_SECONDS) / 2);
  const startsOf = (all: readonly Press[]): number[] =>
    all.map(({ startSeconds }) => (startSeconds - from) / SAMPLE_SECONDS).filter((share) => share >= 0 && share <= 1);
  const pressed = startsOf(hear(levels, 'studio').presses(model));
  return { type: 'presses', charted: startsOf(presses), pressed, caption: `The middle of ${name}` };
}

/** Trains both methods' SVMs. A limit on steps or minutes cuts only their cross-validation short. */
export async function trainRunner(corpus: string, notes: NoteRange, options: TrainingOptions): Promise<ModelCard> {
  const { seed, signal } = options;
  for (const cause of (await surveyCharts(corpus, notes)).skipped) options.onNote?.(`Left out ${cause}`);
  const songs = await readChartedSongs(corpus, notes, () => signal?.throwIfAborted());
  const { examples } = valuesFor('runner', options.settings);
  const trainer = new PressTrainer(lessonsOf(songs), { playsClearHits: true, mostExamples: examples, signal, seed });
  const data = creditOf(songs, notes);
  const run = await trainByRecipe(
    trainer,
    {
      name: MODEL_NAME,
      learner: 'runner',
      usualSteps: trainer.steps,
      settings: { grid: GRID, examples },
      command: `runner --corpus DIR --notes ${notes}`,
      dataKey: data,
      samples: () => [sampleOf(songs[Math.max(0, trainer.scores.songs.length - 1)], trainer.fitted('studio').model)],
    },
    { ...options, steps: Math.min(options.steps ?? Infinity, trainer.steps) },
  );
  const [studio, paper] = [trainer.fitted('studio'), trainer.fitted('paper')];
  const card: ModelCard = {
    ...run,
    description: 'Two linear SVMs, one for each method, that tell where in a song a player would press the button.',
    data,
    backend: 'libsvm-js',
    settings: {
      ...run.settings,
      studio: { cost: studio.cost, threshold: studio.model.threshold },
      paper: { cost: paper.cost, threshold: paper.model.threshold },
    },
    departures: DEPARTURES,
    scores: {
      measure: 'F of press starts within 50 ms, on each song when left out of tuning and training',
      ...trainer.scores,
    },
  };
  await savePressModels(options.output, { studio: studio.model, paper: paper.model }, card);
  return card;
}

export function runnerPart(charts: string, notes: NoteRange = CHART_NOTES): TrainingPart {
  return { model: MODEL_NAME, share: 1, train: (options) => trainRunner(charts, notes, options) };
}
