import type { Rows } from '../../../shared/level/rows.ts';
import { range } from '../../../shared/numbers.ts';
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

/** The places to stand, lowest first, in the first column from `column` on that has any. */
function firstFootholds(strip: Strip, column: number): number[] {
  for (let at = column; at < columnCount(strip); at++) {
    const footholds = range(HEIGHT)
      .map((up) => (at + 1) * HEIGHT - 1 - up)
      .filter((cell) => hasFooting(strip, cell));
    if (footholds.length > 0) return footholds;
  }
  return [0];
}

/** The rows with a start mark on a cell, and without the enemies that would be on the player at once. */
function startingAt(strip: Strip, start: number): Rows {
  const calm = strip.map((tile, cell) => (tile === ENEMY && cell < start + 2 * HEIGHT ? EMPTY : tile));
  const column = Math.floor(start / HEIGHT);
  return rowsOf(calm).map((text, row) =>
    row === start % HEIGHT ? `${text.slice(0, column)}M${text.slice(column + 1)}` : text,
  );
}

/** The empty column keeps the flag pole from erasing a wall at the segment's end. */
function testLevel(previous: Strip, segment: Strip): Strip {
  return joinStrips([previous, segment, new Uint8Array(HEIGHT)]);
}

/** The papers' test of a new segment: the solver starts in the one before, at `column` or the next foothold. */
export function solveAfter(previous: Strip, segment: Strip, column = 0, budget = QUICK_BUDGET): Solution {
  const level = testLevel(previous, segment);
  return solve(startingAt(level, firstFootholds(level, column)[0]), { budget });
}

/** The same through all of the segment before, which may have been entered high up, over a dead end on the ground. */
export function isPlayableAfter(previous: Strip, segment: Strip, budget: number): boolean {
  const level = testLevel(previous, segment);
  return firstFootholds(level, 0).some((start) => solve(startingAt(level, start), { budget }).verdict === 'playable');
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

/** Gives a level's last segment ground for its flag: less of it in a narrow one, which would else be nothing but that. */
export function withFinish(strip: Strip, isFixed = NOTHING_FIXED): Strip {
  const width = columnCount(strip);
  const columns = Math.min(PAD_COLUMNS, Math.ceil(width / 4));
  // The narrowest can differ in little but the height of the flag, so a plinth stays.
  const isPlinth = (cell: number): boolean =>
    width < PAD_COLUMNS && strip.subarray(cell).every((tile) => tile === GROUND);
  return paved(strip, width - columns, columns, GROUND_ROW, (cell) => isFixed(cell) || isPlinth(cell));
}

/** The last resort, for models that make nothing passable: ground all along, and room to walk on it. */
export function withWayThrough(strip: Strip, isFixed = NOTHING_FIXED): Strip {
  return paved(strip, 0, columnCount(strip), GROUND_ROW, isFixed);
}
