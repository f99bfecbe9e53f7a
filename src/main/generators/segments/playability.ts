import type { Rows } from '../../../shared/level/rows.ts';
import { QUICK_BUDGET, type Solution, solve } from '../../playtest/solver.ts';
import { type IsFixed, NOTHING_FIXED } from './cleaning.ts';
import {
  columnCount,
  EMPTY,
  ENEMY,
  GROUND,
  GROUND_ROW,
  HEIGHT,
  hasFooting,
  joinStrips,
  rowsOf,
  type Strip,
} from './strip.ts';

/** Columns of plain ground where a level starts and ends. */
const PAD_COLUMNS = 3;
/** No enemy starts nearer to the player than this. */
const CALM_COLUMNS = 7;

/** The lowest place to stand in the first column, from `column` on, that has one. */
export function firstFoothold(strip: Strip, column = 0): number | undefined {
  for (let at = column; at < columnCount(strip); at++) {
    for (let cell = (at + 1) * HEIGHT - 1; cell > at * HEIGHT; cell--) if (hasFooting(strip, cell)) return cell;
  }
  return undefined;
}

/** The rows with a start mark on a cell, and without the enemies that would be on the player at once. */
export function startingAt(strip: Strip, start: number): Rows {
  const calm = strip.map((tile, cell) => (tile === ENEMY && cell < start + 2 * HEIGHT ? EMPTY : tile));
  const column = Math.floor(start / HEIGHT);
  return rowsOf(calm).map((text, row) =>
    row === start % HEIGHT ? `${text.slice(0, column)}M${text.slice(column + 1)}` : text,
  );
}

/** The papers' test of a new segment: the solver starts in the one before, at `column` or the next foothold. */
export function solveAfter(previous: Strip, segment: Strip, column = 0, budget = QUICK_BUDGET): Solution {
  // The empty column keeps the flag pole from erasing a wall at the segment's end.
  const both = joinStrips([previous, segment, new Uint8Array(HEIGHT)]);
  return solve(startingAt(both, firstFoothold(both, column) ?? 0), { budget });
}

function paved(strip: Strip, firstColumn: number, columns: number, clearRows: number, isFixed: IsFixed): Strip {
  return strip.map((tile, cell) => {
    const [column, height] = [Math.floor(cell / HEIGHT) - firstColumn, GROUND_ROW - (cell % HEIGHT)];
    if (column < 0 || column >= columns || height > clearRows || isFixed(cell)) return tile;
    return height === 0 ? GROUND : EMPTY;
  });
}

/** Gives a level's first segment ground to start on, and a moment's peace. */
export function withStart(strip: Strip, isFixed = NOTHING_FIXED): Strip {
  return paved(strip, 0, PAD_COLUMNS, GROUND_ROW, isFixed).map((tile, cell) =>
    tile === ENEMY && cell < CALM_COLUMNS * HEIGHT && !isFixed(cell) ? EMPTY : tile,
  );
}

/** Gives a level's last segment ground for its flag. */
export function withFinish(strip: Strip, isFixed = NOTHING_FIXED): Strip {
  return paved(strip, columnCount(strip) - PAD_COLUMNS, PAD_COLUMNS, GROUND_ROW, isFixed);
}

/** The last resort, for models that make nothing passable: ground all along, and room to walk on it. */
export function withWayThrough(strip: Strip, isFixed = NOTHING_FIXED): Strip {
  return paved(strip, 0, columnCount(strip), GROUND_ROW, isFixed);
}
