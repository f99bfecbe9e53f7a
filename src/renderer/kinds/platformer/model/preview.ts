import { Replayer } from '../../../../shared/games/platformer/replayer.ts';
import { type GameState, TICK_SECONDS } from '../../../../shared/games/platformer/state.ts';
import type { Terrain } from '../../../../shared/games/platformer/terrain.ts';
import { TILE } from '../../../../shared/games/platformer/tiles.ts';
import { layoutOf, segmentAt } from '../../../../shared/level/segments.ts';
import { clamp } from '../../../../shared/numbers.ts';
import { scrollToColumn } from '../../../canvas/camera.ts';
import type { Point } from '../../../canvas/drag.ts';
import { select } from '../../../shell/selection.ts';
import { movePlayhead, usePlayback, usePlayhead } from '../../../song/playback.ts';
import { level } from './level.ts';
import { columnAtSeconds, type Run, runOnShow, secondsAtColumn } from './timing.ts';

const replayers = new WeakMap<Run, Replayer>();

const ticksNow = (): number => usePlayhead.getState().seconds / TICK_SECONDS;

/** Where the player's feet are at the playhead, in tiles; null where its run does not hold. */
export function playerPlace(): Point | null {
  const { run, intactColumns = 0 } = runOnShow() ?? {};
  if (!run || run.route.length === 0) return null;
  const { route } = run;
  // The route's first point is the place after one tick.
  const index = clamp(ticksNow() - 1, 0, route.length / 2 - 1);
  const between = (axis: 0 | 1): number => {
    const [before, after] = [Math.floor(index), Math.ceil(index)].map((tick) => route[2 * tick + axis]);
    return (before + (after - before) * (index % 1)) / TILE;
  };
  return between(0) <= intactColumns ? { x: between(0), y: between(1) } : null;
}

/** The game at the playhead while the song plays. It depends on the audio clock alone, so it can never drift. */
export function gameOnShow(): { state: GameState; terrain: Terrain } | null {
  const run = usePlayback.getState().playing && playerPlace() && runOnShow()?.run;
  if (!run) return null;
  const replayer = replayers.get(run) ?? new Replayer(layoutOf(run.segments).rows, run.buttons);
  replayers.set(run, replayer);
  return { state: replayer.after(Math.round(ticksNow())), terrain: replayer.terrain };
}

export function playheadColumn(): number {
  return playerPlace()?.x ?? columnAtSeconds(usePlayhead.getState().seconds);
}

/** The reverse of seeking: a click in the level moves the song, and leaves the view where it is. */
export function movePlayheadToColumn(column: number): void {
  movePlayhead(secondsAtColumn(Math.max(0, Math.floor(column))));
}

export function followPlayhead(): () => void {
  return usePlayhead.subscribe(({ seeks }, before) => {
    const sought = seeks !== before.seeks;
    if (sought || usePlayback.getState().playing) scrollToColumn(playheadColumn(), 0.4);
    if (sought) select([segmentAt(level.shown().segments, playheadColumn())]);
  });
}
