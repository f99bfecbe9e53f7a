import { TILE } from '../../../../../shared/games/platformer/tiles.ts';
import { clamp } from '../../../../../shared/numbers.ts';
import type { Point } from '../../../../canvas/drag.ts';
import type { Run } from '../engine/run.ts';

/** As far to each side as bodies live. */
export const VIEW_COLUMNS = 24;
export const VIEW_ROWS = 15;
const ROWS_ABOVE_PLAYER = 8;
/** The share of the way to its aim that the view goes in a tick. */
const EASE = 0.3;

export const between = (from: Point, to: Point, share: number): Point => ({
  x: from.x + (to.x - from.x) * share,
  y: from.y + (to.y - from.y) * share,
});

function aimOf({ column, state, course }: Run): Point {
  const { width, height, rowOffset, open } = course.terrain;
  const lastColumn = open ? Number.POSITIVE_INFINITY : course.forgotten + Math.max(0, width - VIEW_COLUMNS);
  const lastRow = height - VIEW_ROWS;
  return {
    x: clamp(column - VIEW_COLUMNS / 2, course.forgotten, lastColumn),
    y: clamp(state.player.y / TILE - ROWS_ABOVE_PLAYER, Math.min(rowOffset, lastRow), lastRow),
  };
}

/** The top left of the view, in tiles from the very first column. It glides, even back to a safe spot. */
export class FollowCamera {
  private now: Point;
  private before: Point;

  constructor(run: Run) {
    this.now = aimOf(run);
    this.before = this.now;
  }

  tick(run: Run): void {
    const aim = aimOf(run);
    // It goes along with the player's own move at once, so that it never lags at a run.
    const moved = (run.state.player.x - run.before.player.x) / TILE;
    const x = this.now.x + clamp(aim.x - this.now.x, Math.min(0, moved), Math.max(0, moved));
    this.before = this.now;
    this.now = between({ x, y: this.now.y }, aim, EASE);
  }

  at(share: number): Point {
    return between(this.before, this.now, share);
  }
}
