import { TICK_SECONDS } from '../../../../shared/games/platformer/state.ts';
import { SEGMENT_WIDTH } from '../../../../shared/level/difficulty.ts';
import { type Fit, fitsOf } from '../../../../shared/level/fit.ts';
import type { LevelRun } from '../../../../shared/level/level-jobs.ts';
import type { Segment } from '../../../../shared/level/platformer-document.ts';
import { layoutOf, spanAt } from '../../../../shared/level/segments.ts';
import { paceOf } from '../../../../shared/players.ts';
import { follower } from '../../../shell/follow.ts';
import { useSession } from '../../../shell/session.ts';
import { commandStore, together, watch } from '../../../shell/stores.ts';
import { runJob } from '../../../studio/client.ts';
import { isGenerating, level, presentLayout, shownLayout } from './level.ts';

/** The chosen player's run, and the segments that it was played on. */
export interface Run extends Omit<LevelRun, 'route'> {
  readonly segments: readonly Segment[];
  readonly pace: number;
  readonly route: Float32Array;
}

interface Timing {
  /** The latest there is; its times serve as estimates while it is stale. */
  readonly run: Run | null;
  readonly stale: boolean;
  /** One for each segment on show. */
  readonly fits: readonly Fit[];
  /** The unlocked segments that do not fit the curve. */
  readonly misfits: readonly number[];
}

export const useTiming = commandStore<Timing>({ run: null, stale: true, fits: [], misfits: [] });

function arrivals(): { ticks: readonly number[]; secondsPerColumn: number } {
  const { run } = useTiming.getState();
  const pace = paceOf(level.shown().player);
  return { ticks: run?.pace === pace ? run.arrivalTicks : [0], secondsPerColumn: pace / SEGMENT_WIDTH };
}

/** When the player reaches a column. Beyond the end of its run, it is taken to keep its pace. */
export function secondsAtColumn(column: number): number {
  const { ticks, secondsPerColumn } = arrivals();
  const known = Math.min(column, ticks.length - 1);
  return (ticks[known] ?? 0) * TICK_SECONDS + (column - known) * secondsPerColumn;
}

export function columnAtSeconds(seconds: number): number {
  const { ticks, secondsPerColumn } = arrivals();
  const beyond = seconds - (ticks.at(-1) ?? 0) * TICK_SECONDS;
  const column = beyond >= 0 ? ticks.length - 1 + beyond / secondsPerColumn : spanAt(ticks, seconds / TICK_SECONDS);
  return Math.min(column, shownLayout().width - 1);
}

/** The run, with the number of leading columns in which the level on show is still the one that it was played on. */
export function runOnShow(): { run: Run; intactColumns: number } | null {
  const { run } = useTiming.getState();
  const { segments } = level.shown();
  const changed = segments.findIndex(({ rows }, index) => rows !== run?.segments[index]?.rows);
  return run && { run, intactColumns: layoutOf(segments).columns.at(changed) ?? 0 };
}

function refit(): void {
  const { segments, curve } = level.shown();
  // While a level is being generated most of it is still blank, and no fault.
  const asked = isGenerating(useSession.getState()) ? null : curve;
  const fits = fitsOf(segments, asked, layoutOf(segments).columns.map(secondsAtColumn));
  const misfits = [...fits.keys()].filter((index) => fits[index].misfit && !segments[index].locked);
  useTiming.setState({ fits, misfits });
}

/** Times the level against the song again after each edit. */
export function followTiming(): () => void {
  const timer = follower('The level could not be timed', 120, async (signal) => {
    const { segments, player, seed } = level.present();
    const { route, ...run } = await runJob('playLevel', { rows: layoutOf(segments).rows, player, seed }, { signal });
    const points = new Float32Array(route.slice().buffer);
    useTiming.setState({ run: { ...run, route: points, segments, pace: paceOf(player) }, stale: false });
    refit();
  });
  useTiming.setState({ run: null });
  const retime = (): void => {
    useTiming.setState({ stale: true });
    timer.update();
  };
  return together(
    watch(useSession, () => [level.present().player, level.present().seed, ...presentLayout().rows], retime),
    watch(useSession, ({ shown, previews }) => [shown, previews], refit),
    timer.stop,
  );
}
