import { join } from 'node:path';
import { roundTo } from '../../shared/numbers.ts';
import { deriveSeed, Random } from '../../shared/random.ts';
import type { Sample } from '../../shared/training/samples.ts';
import { type ChosenSettings, type Learner, settingsOf } from '../../shared/training/settings.ts';
import { isShipped, type ModelCard } from './model-store.ts';
import { runTraining, type Trainer, type TrainingProgress } from './training.ts';

/** More would only wait for the thread that learns. */
export const MOST_USUAL_WORKERS = 4;
const SAMPLE_SECONDS = 2;

/** What a user chooses for the training of any model. */
export interface TrainingOptions {
  /** The folder of models to write. */
  readonly output: string;
  readonly seed: number;
  /** With neither of these, a model trains for as many steps as the shipped one did. */
  readonly minutes?: number;
  readonly steps?: number;
  /** A folder of models to adapt. Without one, training starts from nothing. */
  readonly from?: string;
  readonly settings?: ChosenSettings;
  /** The threads that play a designer's episodes beside the one that learns. They never change the result. */
  readonly workers?: number;
  readonly resume?: boolean;
  readonly signal?: AbortSignal;
  readonly onProgress?: (model: string, progress: TrainingProgress) => void;
  readonly onSamples?: (model: string, samples: readonly Sample[]) => void;
  readonly onNote?: (note: string) => void;
}

export interface Recipe {
  readonly name: string;
  readonly learner: Learner;
  readonly usualSteps: number;
  readonly settings: Record<string, unknown>;
  /** What follows `tilesong train` on the card, before the options that all models have. */
  readonly command: string;
  /** The folder of models whose weights it started from, if any. */
  readonly from?: string;
  /** Tells one set of training data from another, so that a checkpoint is not resumed on the wrong one. */
  readonly dataKey?: string | number;
  /** What the model makes now. `random` is the same each time, so that samples differ only by what was learnt. */
  samples(random: Random): readonly Sample[];
}

function commandOf({ command, learner, from }: Recipe, { seed, settings = {} }: TrainingOptions): string {
  const changed = settingsOf(learner).filter(({ key, usual }) => (settings[key] ?? usual) !== usual);
  return [
    `tilesong train ${command}`,
    ...(from === undefined ? [] : [`--from ${isShipped(from) ? 'shipped' : 'DIR'}`]),
    ...changed.map(({ key }) => `--set ${key}=${settings[key]}`),
    `-o DIR --seed ${seed}`,
  ].join(' ');
}

/** Trains with checkpoints in the output folder, and returns the card's account of the run. */
export async function trainByRecipe(
  trainer: Trainer,
  recipe: Recipe,
  options: TrainingOptions,
): Promise<Pick<ModelCard, 'name' | 'command' | 'seed' | 'steps' | 'trainingSeconds' | 'settings'>> {
  const { name, settings } = recipe;
  const { seed, minutes = Infinity, steps = minutes === Infinity ? recipe.usualSteps : Infinity } = options;
  let sampledAt = -Infinity;
  const onProgress = (progress: TrainingProgress): void => {
    if (progress.done === 1 || progress.seconds - sampledAt >= SAMPLE_SECONDS) {
      options.onSamples?.(name, recipe.samples(new Random(deriveSeed(seed, 'samples'))));
      sampledAt = progress.seconds;
    }
    options.onProgress?.(name, progress);
  };
  const result = await runTraining(trainer, {
    ...options,
    steps,
    minutes,
    settings: [settings, recipe.dataKey, recipe.from !== undefined],
    checkpointFile: join(options.output, 'checkpoints', `${name}.safetensors`),
    onProgress,
  });
  if (result.diverged) {
    options.onNote?.(
      `Training of ${name} diverged and was stopped; it keeps its last good weights, of step ${result.steps}. A lower learning rate may help.`,
    );
  }
  const limit =
    result.steps === steps || result.diverged ? `--steps ${result.steps}` : `--minutes ${roundTo(minutes, 2)}`;
  return {
    name,
    command: `${commandOf(recipe, options)} ${limit}`,
    seed,
    steps: result.steps,
    trainingSeconds: Math.round(result.seconds),
    settings,
  };
}

/** One of several models that train in turn. */
export interface TrainingPart {
  readonly model: string;
  /** Its share of the user's minutes. */
  readonly share: number;
  train(options: TrainingOptions): Promise<ModelCard>;
}

export async function trainInTurn(parts: readonly TrainingPart[], options: TrainingOptions): Promise<ModelCard[]> {
  const cards: ModelCard[] = [];
  for (const { share, train } of parts) {
    options.signal?.throwIfAborted();
    cards.push(await train({ ...options, minutes: options.minutes && options.minutes * share }));
  }
  return cards;
}
