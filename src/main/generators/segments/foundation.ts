import { givesFooting } from '../../../shared/games/platformer/tiles.ts';
import { hazardsInColumn } from '../../../shared/level/difficulty.ts';
import { type Cell, type Rows, widthOf } from '../../../shared/level/rows.ts';
import { range } from '../../../shared/numbers.ts';
import type { Random } from '../../../shared/random.ts';
import type { IsFixed } from './cleaning.ts';
import {
  BRICK,
  columnCount,
  countHazards,
  EMPTY,
  ENEMY,
  GROUND,
  GROUND_ROW,
  HEIGHT,
  isGap,
  isSolid,
  type Strip,
  SYMBOLS,
} from './strip.ts';

/**
 * What a column of a level has outside the 14 rows that models see, and so keeps whatever they make. Under the ground:
 * - `earth` is more ground, where a gap would be a mere dent;
 * - `floor` is the same, where the level has a dent already;
 * - `pit` is the lower part of a gap that can be jumped, and `chasm` that of a wider one;
 * - `nothing` leaves the models free.
 */
export interface Footing {
  readonly under: 'earth' | 'floor' | 'pit' | 'chasm' | 'nothing';
  readonly enemies: number;
}

/** One entry for each column; none where a level has only the 14 rows. */
export type Foundation = readonly Footing[];

const WIDEST_PIT = 6;
/** The rest are covered, for when the music is calm or the player cannot get across. */
const OPEN_PIT_SHARE = 0.8;
const ROOTED_SYMBOLS = '<>[]tTBb*';

export function foundationOf(rows: Rows, groundRow: number): Foundation {
  const [above, below] = [rows.slice(0, Math.max(0, groundRow + 1 - HEIGHT)), rows.slice(groundRow + 1)];
  const outside = [...above, ...below];
  if (outside.length === 0) return [];
  const columns = range(widthOf(rows));
  const isFooted = columns.map((column) => below.some((row) => givesFooting(row[column])));
  const isBridge = (column: number): boolean => rows[groundRow][column] === SYMBOLS[BRICK] && !isFooted[column];
  const hasTop = columns.map((column) => givesFooting(rows[groundRow][column]) && !isBridge(column));
  // Where most ground hangs in the air anyway, more of it looks no odder.
  const tops = columns.filter((column) => hasTop[column]);
  const isThick = 2 * tops.filter((column) => isFooted[column]).length > tops.length;
  const isOpen = (column: number): boolean => hasTop[column] === false && !isFooted[column];
  const underOf = (column: number): Footing['under'] => {
    if (isFooted[column]) return hasTop[column] ? 'earth' : 'floor';
    if (!isThick || hasTop[column]) return 'nothing';
    let [first, last] = [column, column];
    while (last - first < WIDEST_PIT && isOpen(first - 1)) first--;
    while (last - first < WIDEST_PIT && isOpen(last + 1)) last++;
    return last - first < WIDEST_PIT ? 'pit' : 'chasm';
  };
  return columns.map((column) => ({ under: underOf(column), enemies: hazardsInColumn(outside, column, 1).enemies }));
}

/** The upper tiles of the pipes and cannons that begin below the top row of the ground. */
export function rootedCells(rows: Rows, groundRow: number): Cell[] {
  const isRooted = (row: number, column: number): boolean => row in rows && ROOTED_SYMBOLS.includes(rows[row][column]);
  const cells: Cell[] = [];
  for (let column = 0; column < widthOf(rows); column++) {
    for (let row = groundRow; isRooted(row + 1, column) && isRooted(row, column); row--) cells.push({ row, column });
  }
  return cells;
}

const groundCell = (column: number): number => column * HEIGHT + GROUND_ROW;

/** The difficulty that the player meets in a strip that stands on a foundation. */
export function difficultyOn(foundation: Foundation, strip: Strip): number {
  let hazards = countHazards(strip);
  for (const [column, { under, enemies }] of foundation.entries()) {
    hazards += enemies - Number((under === 'earth' || under === 'floor') && isGap(strip, column));
  }
  return hazards / columnCount(strip);
}

/** Fills the gaps that could not go through the ground, and makes up for every other column of them with an enemy. */
export function fillDents(foundation: Foundation, strip: Strip, isFixed: IsFixed): void {
  let filled = 0;
  for (const [column, { under }] of foundation.entries()) {
    const cell = groundCell(column);
    if (under !== 'earth' || isSolid(strip[cell]) || isFixed(cell)) continue;
    if (isGap(strip, column) && filled++ % 2 === 0 && !isFixed(cell - 1)) strip[cell - 1] = ENEMY;
    strip[cell] = GROUND;
  }
}

/** A draft with most of the pits under it open, and without what stood on them. */
export function withOpenPits(foundation: Foundation, draft: Strip, random: Random): Strip {
  const strip = draft.slice();
  let isOpened = false;
  for (const [column, { under }] of foundation.entries()) {
    if (under !== 'pit') continue;
    if (foundation[column - 1]?.under !== 'pit') isOpened = random.chance(OPEN_PIT_SHARE);
    if (!isOpened) continue;
    const ground = groundCell(column);
    strip[ground] = EMPTY;
    for (let cell = ground - 1; cell >= column * HEIGHT && isSolid(strip[cell]); cell--) strip[cell] = EMPTY;
  }
  return strip;
}

export function countCoveredPits(foundation: Foundation, strip: Strip): number {
  return foundation.filter(({ under }, column) => under === 'pit' && isSolid(strip[groundCell(column)])).length;
}

/** Ground with nothing under it would look hollow, so bricks bridge an old gap in its place. */
export function withBridges(foundation: Foundation, strip: Strip): Strip {
  const bridged = strip.slice();
  for (const [column, { under }] of foundation.entries()) {
    if ((under === 'pit' || under === 'chasm') && isSolid(strip[groundCell(column)]))
      bridged[groundCell(column)] = BRICK;
  }
  return bridged;
}
