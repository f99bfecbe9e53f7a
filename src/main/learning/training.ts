import { existsSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { z } from 'zod';
import { InputError } from '../../shared/errors.ts';
import { deriveSeed, Random } from '../../shared/random.ts';
import { readUserFile, writeFileAtomically } from '../files/user-files.ts';
import { arraysOf, decodeTensorFile, encodeTensorFile, nestArrays } from './tensor-file.ts';
import type { Stateful } from './variables.ts';

export type Metrics = Readonly<Record<string, number>>;

export interface Trainer {
  /** Everything that one step passes on to the next. */
  readonly parts: Readonly<Record<string, Stateful>>;
  /** `done` runs from 0 to 1, for schedules. */
  step(random: Random, done: number): Metrics | Promise<Metrics>;
}

export interface TrainingProgress {
  readonly steps: number;
  readonly seconds: number;
  readonly done: number;
  /** Means over the steps since the last report. */
  readonly metrics: Metrics;
}

export interface TrainingRun {
  readonly seed: number;
  /** The run ends at whichever limit comes first; either may be infinite. Only steps give repeatable weights. */
  readonly steps: number;
  readonly minutes: number;
  readonly checkpointFile?: string;
  /** A checkpoint is resumed only by a run with the same seed and the same value here. */
  readonly settings?: unknown;
  readonly resume?: boolean;
  /** Stops the run after a checkpoint, by throwing the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: TrainingProgress) => void;
}

export interface TrainingResult {
  readonly steps: number;
  readonly seconds: number;
  /** The loss blew up, and the trainer is back at its last good state. */
  readonly diverged: boolean;
}

const REPORT_SECONDS = 0.5;
const CHECKPOINT_SECONDS = 30;
/** Early, so that a disk that cannot be written is found out at once. */
const FIRST_CHECKPOINT_SECONDS = 1;
/** A loss may blow up long before it stops being a number. */
const LARGEST_METRIC = 1e8;
const LARGEST_CHECKPOINT = 2 ** 31 - 1;

const positionSchema = z.object({ identity: z.string(), steps: z.int(), seconds: z.number() });
type Position = z.infer<typeof positionSchema>;

function snapshot(trainer: Trainer, position: Position): Uint8Array | undefined {
  const parts = Object.entries(trainer.parts).map(([name, part]) => [name, part.save()]);
  const arrays = nestArrays(Object.fromEntries(parts));
  const isSound = Object.values(arrays).every(({ values }) => values.every(Number.isFinite));
  return isSound ? encodeTensorFile(arrays, position) : undefined;
}

function restore(trainer: Trainer, bytes: Uint8Array, identity: string, file = 'checkpoint'): Position {
  const { arrays, metadata } = decodeTensorFile(bytes, positionSchema, file);
  if (metadata.identity !== identity) {
    throw new InputError(
      `${file}: made with another seed, corpus or settings; repeat those, or train without --resume`,
    );
  }
  for (const [name, part] of Object.entries(trainer.parts)) part.restore(arraysOf(name, arrays));
  return metadata;
}

export function meansOf(reports: readonly Metrics[]): Metrics {
  const names = Object.keys(reports.at(-1) ?? {});
  const meanOf = (name: string): number => {
    const present = reports.filter((report) => name in report);
    return present.reduce((total, report) => total + report[name], 0) / present.length;
  };
  return Object.fromEntries(names.map((name) => [name, meanOf(name)]));
}

/** Runs a trainer. Each step has a generator of its own, so a resumed run ends exactly as an unbroken one does. */
export async function runTraining(trainer: Trainer, run: TrainingRun): Promise<TrainingResult> {
  const { checkpointFile: file, signal } = run;
  const identity = JSON.stringify([run.seed, run.settings]);
  let position: Position = { identity, steps: 0, seconds: 0 };
  if (run.resume && file && existsSync(file)) {
    position = restore(trainer, await readUserFile(file, LARGEST_CHECKPOINT), identity, file);
  }
  const startedAt = performance.now() / 1000 - position.seconds;
  const done = (): number => Math.min(1, Math.max(position.steps / run.steps, position.seconds / (run.minutes * 60)));
  let lastGood = snapshot(trainer, position);
  let [reportedAt, savedAt] = [position.seconds, position.seconds - CHECKPOINT_SECONDS + FIRST_CHECKPOINT_SECONDS];
  let reports: Metrics[] = [];
  run.onProgress?.({ steps: position.steps, seconds: position.seconds, done: done(), metrics: {} });

  while (done() < 1) {
    const metrics = await trainer.step(new Random(deriveSeed(run.seed, 'step', position.steps)), done());
    position = { identity, steps: position.steps + 1, seconds: performance.now() / 1000 - startedAt };
    reports.push(metrics);
    let diverged = !Object.values(metrics).every((value) => Math.abs(value) < LARGEST_METRIC);

    if (!diverged && (done() === 1 || position.seconds - reportedAt >= REPORT_SECONDS)) {
      run.onProgress?.({ steps: position.steps, seconds: position.seconds, done: done(), metrics: meansOf(reports) });
      [reportedAt, reports] = [position.seconds, []];
      await nextTurn();
    }
    if (!diverged && (done() === 1 || signal?.aborted || position.seconds - savedAt >= CHECKPOINT_SECONDS)) {
      const bytes = snapshot(trainer, position);
      diverged = !bytes;
      [lastGood, savedAt] = [bytes ?? lastGood, position.seconds];
      if (bytes && file) await writeFileAtomically(file, bytes);
      signal?.throwIfAborted();
    }
    if (diverged) {
      const { steps, seconds } = lastGood ? restore(trainer, lastGood, identity) : position;
      return { steps, seconds, diverged };
    }
  }
  return { steps: position.steps, seconds: position.seconds, diverged: false };
}

export function disposeTrainer(trainer: Trainer): void {
  for (const part of Object.values(trainer.parts)) part.dispose?.();
}

/** A cosine from 1 down to `floor`, for learning rates. */
export function cosineDecay(done: number, floor = 0.05): number {
  return floor + ((1 - floor) * (1 + Math.cos(Math.PI * done))) / 2;
}
