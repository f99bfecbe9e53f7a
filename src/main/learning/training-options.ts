import { join } from 'node:path';
import { roundTo } from '../../shared/numbers.ts';
import type { ModelCard } from './model-store.ts';
import { runTraining, type Trainer, type TrainingProgress } from './training.ts';

/** What a user chooses for the training of any model. */
export interface TrainingOptions {
  /** The folder of models to write. */
  readonly output: string;
  readonly seed: number;
  /** With neither of these, a model trains for as many steps as the shipped one did. */
  readonly minutes?: number;
  readonly steps?: number;
  readonly resume?: boolean;
  readonly signal?: AbortSignal;
  readonly onProgress?: (model: string, progress: TrainingProgress) => void;
  readonly onNote?: (note: string) => void;
}

export interface Recipe {
  readonly name: string;
  readonly usualSteps: number;
  readonly settings: Record<string, unknown>;
  /** The options of `tilesong train` that are this model's own, for the card. */
  readonly flags?: string;
  /** Tells one set of training data from another, so that a checkpoint is not resumed on the wrong one. */
  readonly dataKey?: string | number;
}

/** Trains with checkpoints in the output folder, and returns the card's account of the run. */
export async function trainByRecipe(
  trainer: Trainer,
  { name, usualSteps, settings, flags, dataKey }: Recipe,
  options: TrainingOptions,
): Promise<Pick<ModelCard, 'name' | 'command' | 'seed' | 'steps' | 'trainingSeconds' | 'settings'>> {
  const { seed, minutes = Infinity, steps = minutes === Infinity ? usualSteps : Infinity } = options;
  const result = await runTraining(trainer, {
    ...options,
    steps,
    minutes,
    settings: [settings, dataKey],
    checkpointFile: join(options.output, 'checkpoints', `${name}.safetensors`),
    onProgress: (progress) => options.onProgress?.(name, progress),
  });
  if (result.diverged) options.onNote?.(`Training of ${name} diverged; it keeps its weights of step ${result.steps}.`);
  const limit = result.steps === steps ? `--steps ${steps}` : `--minutes ${roundTo(minutes, 2)}`;
  const command = ['tilesong train', name, flags, `-o DIR --seed ${seed}`, result.diverged ? '' : limit];
  return {
    name,
    command: command.filter(Boolean).join(' '),
    seed,
    steps: result.steps,
    trainingSeconds: Math.round(result.seconds),
    settings,
  };
}

/** The options for one of several models that train in turn within the user's minutes. */
export function withShareOfTime(options: TrainingOptions, share: number): TrainingOptions {
  return options.minutes === undefined ? options : { ...options, minutes: options.minutes * share };
}
