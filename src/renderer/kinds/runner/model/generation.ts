import { create } from 'zustand';
import type { RunnerDocument } from '../../../../shared/games/runner/document.ts';
import { allowedPresses, unlockedSections } from '../../../../shared/games/runner/edits.ts';
import type { DetectedPresses, FitnessPoint } from '../../../../shared/games/runner/jobs.ts';
import type { Press } from '../../../../shared/games/runner/level.ts';
import { notify } from '../../../shell/notices.ts';
import { runTask, type TaskControl } from '../../../shell/tasks.ts';
import { runOnSong, useSong } from '../../../song/song.ts';
import { type JobOptions, runJob } from '../../../studio/client.ts';
import { runner } from './level.ts';

/** A slider is left to settle for this long before the level follows it. */
const REST_MILLISECONDS = 150;

/** The fitness curve of the latest generation. */
export const useFitness = create<{ readonly points: readonly FitnessPoint[] }>(() => ({ points: [] }));

export const canListen = (): boolean => runner.present().song !== null && useSong.getState().problem === null;

/** Only for a document that `canListen`. */
export function detectPresses(
  { song, method, style, density }: RunnerDocument,
  options: JobOptions<'detectPresses'>,
): Promise<DetectedPresses> {
  return runOnSong(song?.path ?? '', (source) =>
    runJob('detectPresses', { ...source, method, style, density }, options),
  );
}

interface Remaking {
  readonly step: string;
  readonly seed: number;
  /** All of them unless given. Locked ones are left out in any case. */
  readonly sections?: readonly number[];
  /** Whether to find the presses afresh, and not just place the elements. */
  readonly listens?: boolean;
  /** Joins the result to the change of setting that called for it, as one step of history. */
  readonly gesture?: symbol;
}

async function place(
  { step, seed, sections, gesture }: Remaking,
  detected: readonly Press[] | undefined,
  control: TaskControl,
): Promise<void> {
  for (;;) {
    const base = runner.present();
    const { durationSeconds, presses, elements, method, mix } = base;
    const request = {
      ...{ level: { durationSeconds, presses, elements }, method, mix, seed },
      sections: unlockedSections(base).filter((index) => sections?.includes(index) ?? true),
      presses: detected && allowedPresses(base, detected),
    };
    const points: FitnessPoint[] = [];
    const onProgress = (done: number, point?: FitnessPoint): void => {
      control.onProgress(done);
      if (point && points.push(point)) useFitness.setState({ points: [...points] });
    };
    const level = await runJob('placeElements', request, { signal: control.signal, onProgress });
    // Placing is quick, so an edit that was made meanwhile is honoured by placing again.
    if (runner.present() !== base) continue;
    runner.edit(step, () => ({ ...base, ...level, seed: sections ? base.seed : seed }), gesture);
    return;
  }
}

/** Tells whether the level was changed. */
export async function remake(remaking: Remaking): Promise<boolean> {
  const task = { slot: 'document', label: 'Generating', failure: 'Generating failed' };
  const notes = await runTask(task, async (control) => {
    if (remaking.gesture) await new Promise((resolve) => window.setTimeout(resolve, REST_MILLISECONDS));
    const detected = remaking.listens && canListen() ? await detectPresses(runner.present(), control) : undefined;
    await place(remaking, detected?.presses, control);
    if (runner.present().presses.length > 0) return [];
    return detected?.notes ?? ['A level needs presses. Choose a song, tap along, or click in the lane of presses.'];
  });
  if (notes?.length) notify({ tone: 'warning', title: 'About this level', detail: notes.join(' ') });
  return notes !== undefined;
}

type Tuning = Partial<Pick<RunnerDocument, 'density' | 'mix' | 'style' | 'method'>>;

/** Changes a setting, and has the unlocked sections follow it. */
export function tune(step: string, tuning: Tuning, gesture = Symbol()): Promise<boolean> {
  runner.edit(step, (document) => ({ ...document, ...tuning }), gesture);
  return remake({ step, seed: runner.present().seed, listens: !tuning.mix, gesture });
}
