import { messageOf } from '../../shared/errors.ts';
import type { UnfinishedRun } from '../../shared/training/packs.ts';
import type { Plan, TrainedPack, TrainingEvent, TrainingSource } from '../../shared/training/plan.ts';
import type { Sample } from '../../shared/training/samples.ts';
import type { Subject } from '../../shared/training/subjects.ts';
import { askQuestion } from '../shell/dialogs/question.tsx';
import { commandStore } from '../shell/stores.ts';
import { runJob } from '../studio/client.ts';
import { refreshShelf, UNCANCELLED } from './shelf.ts';

/** A chart keeps no more points than this: past it, every other one goes. */
const MOST_POINTS = 400;

export interface Point {
  readonly done: number;
  readonly metrics: Readonly<Record<string, number>>;
}

export interface ModelProgress {
  readonly points: readonly Point[];
  readonly samples: readonly Sample[];
  readonly steps: number;
  readonly done: number;
}

/** The run that this window is showing. */
export interface Run {
  readonly name: string;
  readonly subject: Subject;
  readonly phase: 'preparing' | 'learning' | 'scoring' | 'paused' | 'failed' | 'finished';
  readonly done: number;
  readonly secondsLeft: number | null;
  readonly backend?: string;
  readonly models: readonly string[];
  readonly model?: string;
  readonly progress: Readonly<Record<string, ModelProgress>>;
  readonly notes: readonly string[];
  readonly failure?: string;
  readonly result?: TrainedPack;
}

export const useRun = commandStore<{ readonly run: Run | null }>({ run: null });
export const NO_PROGRESS: ModelProgress = { points: [], samples: [], steps: 0, done: 0 };

export const isAtWork = (run: Run | null): boolean =>
  run !== null && !['paused', 'failed', 'finished'].includes(run.phase);

function change(changeOf: (run: Run) => Partial<Run>): void {
  useRun.setState(({ run }) => ({ run: run && { ...run, ...changeOf(run) } }));
}

/** A run that resumes from a checkpoint may go over some ground again. */
function withPoint(points: readonly Point[], point: Point): Point[] {
  const earlier = points.filter(({ done }) => done < point.done);
  return [...(earlier.length < MOST_POINTS ? earlier : earlier.filter((_, index) => index % 2 === 0)), point];
}

function changeBy(event: TrainingEvent, { progress, notes, secondsLeft }: Run): Partial<Run> {
  if (event.type === 'started') return { models: event.models, backend: event.backend };
  if (event.type === 'note') return { notes: [...notes, event.note] };
  const { model } = event;
  if (event.type === 'preparing') return { model, phase: 'preparing' };
  const before = progress[model] ?? NO_PROGRESS;
  if (event.type === 'samples') return { progress: { ...progress, [model]: { ...before, samples: event.samples } } };
  const { done, steps, metrics } = event;
  const points = Object.keys(metrics).length > 0 ? withPoint(before.points, { done, metrics }) : before.points;
  return {
    phase: done < 1 ? 'learning' : 'scoring',
    secondsLeft: event.secondsLeft ?? secondsLeft,
    progress: { ...progress, [model]: { ...before, points, steps, done } },
  };
}

let pausing: AbortController | undefined;
let pausedHere: string | undefined;

/** A run that was paused here is busy for a moment longer, while it writes its checkpoint. */
export const isElsewhere = ({ name, isRunning }: UnfinishedRun): boolean => isRunning && name !== pausedHere;

/** Goes on with a run until it ends, fails or is paused. */
export async function resume(name: string, subject: Subject): Promise<void> {
  const { run } = useRun.getState();
  if (isAtWork(run)) return;
  const fresh = { name, subject, done: 0, secondsLeft: null, models: [], progress: {}, notes: [] };
  useRun.setState({ run: { ...(run?.name === name ? run : fresh), phase: 'preparing', failure: undefined } });
  pausing = new AbortController();
  const { signal } = pausing;
  const onProgress = (done: number, event?: TrainingEvent): void =>
    change((now) => ({ done, ...(event && changeBy(event, now)) }));
  try {
    const result = await runJob('train', { name }, { signal, onProgress });
    await refreshShelf();
    change(() => ({ phase: 'finished', done: 1, result }));
  } catch (error) {
    if (!signal.aborted) change(() => ({ phase: 'failed', failure: messageOf(error) }));
  }
}

/** Throws if the plan cannot be carried out. Resolves once training has begun. */
export async function begin(plan: Plan, source: TrainingSource): Promise<void> {
  resume(await runJob('newRun', { plan, ...source }, UNCANCELLED), plan.subject);
}

export function pause(): void {
  const { run } = useRun.getState();
  if (!isAtWork(run)) return;
  pausedHere = run?.name;
  pausing?.abort();
  change(() => ({ phase: 'paused' }));
}

/** Leaves a run that is not at work. An unfinished one stays on the shelf. */
export async function putAway(): Promise<void> {
  useRun.setState({ run: null });
  await refreshShelf();
}

export async function cancel(name: string): Promise<void> {
  const question = [`Cancel the training of "${name}"?`, 'What it has learnt so far is thrown away.'] as const;
  if ((await askQuestion(...question, ['Keep it', 'Throw it away'])) !== 'Throw it away') return;
  const { run } = useRun.getState();
  // It may have ended while the question was open.
  if (run?.name === name && run.phase === 'finished') return;
  if (run?.name === name) {
    pause();
    useRun.setState({ run: null });
  }
  await runJob('discardRun', { name }, UNCANCELLED);
  await refreshShelf();
}
