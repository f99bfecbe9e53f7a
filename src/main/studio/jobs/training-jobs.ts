import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { clamp, sum } from '../../../shared/numbers.ts';
import type { Plan, TrainedPack, TrainingEvent } from '../../../shared/training/plan.ts';
import { checkSettings } from '../../../shared/training/settings.ts';
import { LEARNERS, subjectOf } from '../../../shared/training/subjects.ts';
import { packsFolder } from '../../files/pack-folders.ts';
import { gameNameFor } from '../../generators/maps/corpus/own-game.ts';
import { copyPack, freeName, soundPack } from '../../generators/training/packs.ts';
import { partsOfPlan } from '../../generators/training/plan-parts.ts';
import { requireAdaptable } from '../../generators/training/starting-models.ts';
import { startBackend } from '../../learning/backend.ts';
import { copyModels, hasModel, modelsIn, SHIPPED_MODELS } from '../../learning/model-store.ts';
import {
  MOST_USUAL_WORKERS,
  type TrainingOptions,
  type TrainingPart,
  trainInTurn,
} from '../../learning/training-options.ts';
import { readingWithin } from '../files/reach.ts';
import { findLevels } from '../training/material.ts';
import { Run, runsFolder } from '../training/runs.ts';
import type { JobContext, JobHandler } from './handler.ts';

const POLL_MILLISECONDS = 100;
/** One core learns, and one is left for editing. */
const BUSY_CORES = 2;

function isReplaced(model: string, { subject, events }: Plan): boolean {
  return subject === 'stage' ? model.startsWith(`stage-${events}-`) : subjectOf(model) === subject;
}

/** Checks a plan and puts it on disk, ready to train. Returns the run's name. */
export const newRun: JobHandler<'newRun'> = async ({ plan, ...source }, { reach }) => {
  const { dataFolder } = reach;
  checkSettings(plan.settings, LEARNERS[plan.subject]);
  const material =
    plan.subject === 'runner'
      ? { charts: source.inputPath }
      : { found: await findLevels(plan.subject, source, readingWithin(reach)) };
  partsOfPlan(plan, material);
  const base = plan.base === null ? undefined : await soundPack(plan.base, dataFolder);
  if (!plan.fromNothing) await requireAdaptable(base ?? SHIPPED_MODELS, LEARNERS[plan.subject], plan.settings);
  const run = new Run(dataFolder, freeName(plan.name, packsFolder(dataFolder), runsFolder(dataFolder)));
  if (base !== undefined) {
    await copyModels(base, run.baseFolder, modelsIn(base));
    await copyModels(
      base,
      run.folder,
      modelsIn(base).filter((model) => !isReplaced(model, plan)),
    );
  }
  await run.write({ plan, ...material });
  return run.name;
};

type Tell = (done: number, event: TrainingEvent) => void;

/** Has a part tell of itself as a piece of the whole run. */
function reporting(part: TrainingPart, parts: readonly TrainingPart[], { minutes }: Plan, tell: Tell): TrainingPart {
  const { model, share } = part;
  const before = sum(parts.slice(0, parts.indexOf(part)).map((each) => each.share));
  let reached = before;
  const listeners: Partial<TrainingOptions> = {
    onProgress(_, { done, seconds, steps, metrics }) {
      reached = before + share * done;
      const later = 60 * minutes * (1 - before - share);
      const secondsLeft = done > 0 ? (seconds * (1 - done)) / done + later : null;
      tell(reached, { type: 'progress', model, done, steps, metrics, secondsLeft });
    },
    onSamples: (_, samples) => tell(reached, { type: 'samples', model, samples }),
    onNote: (note) => tell(reached, { type: 'note', note }),
  };
  return {
    ...part,
    train(options) {
      tell(reached, { type: 'preparing', model });
      return part.train({ ...options, ...listeners });
    },
  };
}

/** Cancelling the job pauses the run: it becomes a signal, so that the trainer can first write a checkpoint. */
async function pausably<Result>(
  { report, throwIfCancelled }: JobContext<'train'>,
  work: (signal: AbortSignal, tell: Tell) => Promise<Result>,
): Promise<Result> {
  const pause = new AbortController();
  const attempt = (act: () => void): void => {
    try {
      act();
    } catch (cancellation) {
      pause.abort(cancellation);
    }
  };
  const polling = setInterval(() => attempt(throwIfCancelled), POLL_MILLISECONDS);
  try {
    return await work(pause.signal, (done, event) => attempt(() => report(done, event)));
  } finally {
    clearInterval(polling);
  }
}

function trainedPack(name: string, plan: Plan): TrainedPack {
  if (plan.subject === 'maps') return { name, game: gameNameFor(plan.name) };
  return plan.subject === 'stage'
    ? { name, events: plan.events, isToCompare: plan.stageAlgorithm === 'dqn' }
    : { name };
}

/** Starts a run or goes on with it, and at its end makes it a pack. */
export const train: JobHandler<'train'> = async ({ name }, context) => {
  const { dataFolder } = context.reach;
  const run = new Run(dataFolder, name);
  const { plan, ...material } = await run.read();
  const parts = partsOfPlan(plan, material);
  const base = existsSync(run.baseFolder) ? run.baseFolder : SHIPPED_MODELS;
  const options: TrainingOptions = {
    output: run.folder,
    seed: plan.seed,
    minutes: plan.minutes,
    settings: plan.settings,
    from: plan.fromNothing ? undefined : base,
    workers: clamp(availableParallelism() - BUSY_CORES, 0, MOST_USUAL_WORKERS),
    resume: true,
  };
  return run.owning(() =>
    pausably(context, async (signal, tell) => {
      const left = parts.filter(({ model }) => !hasModel(run.folder, model));
      const backend = plan.subject === 'runner' ? 'libsvm-js' : await startBackend();
      tell(1 - sum(left.map(({ share }) => share)), {
        type: 'started',
        models: parts.map(({ model }) => model),
        backend,
      });
      await trainInTurn(
        left.map((part) => reporting(part, parts, plan, tell)),
        { ...options, signal },
      );
      signal.throwIfAborted();
      const made = await copyPack(run.folder, packsFolder(dataFolder), name);
      await rm(run.folder, { recursive: true, force: true });
      return trainedPack(made, plan);
    }),
  );
};

export const discardRun: JobHandler<'discardRun'> = ({ name }, { reach }) =>
  new Run(reach.dataFolder, name).discard().then(() => null);
