import { givesFooting } from '../../../shared/games/platformer/tiles.ts';
import { type Cell, type Rows, widthOf } from '../../../shared/level/rows.ts';
import { cellsOf, EMPTY_TILE, painted } from '../../../shared/level/shapes.ts';
import { range } from '../../../shared/numbers.ts';
import type { Candidate } from './changes.ts';

const BLOCK = 'X';
const COLUMNS_BEHIND = 4;
const COLUMNS_AHEAD = 11;
/** One less than the highest jump. */
const STEP_ROWS = 3;

/** Where a designer would put one block: in the middle of a gap, or part of the way up a wall. */
function naturalPlace(rows: Rows, spot: Cell): Cell {
  const hasFooting = (column: number): boolean => rows.some((text) => givesFooting(text[column] ?? BLOCK));
  let gap = 0;
  while (!hasFooting(spot.column + 1 + gap)) gap++;
  if (gap === 0) return { row: spot.row - 2, column: spot.column };
  return { row: spot.row + 1, column: spot.column + Math.min(Math.ceil(gap / 2), COLUMNS_AHEAD) };
}

/** Blocks that lead up a wall, from side to side. */
function ladders(spot: Cell): Candidate[] {
  const rung = (step: number, count: number): Cell => ({
    row: spot.row + 1 - STEP_ROWS * (step + 1),
    column: spot.column - 2 * ((count - 1 - step) % 2),
  });
  return range(Math.floor(spot.row / STEP_ROWS)).map((extra) =>
    painted(
      range(extra + 2).map((step) => rung(step, extra + 2)),
      BLOCK,
    ),
  );
}

/** A way through the wall ahead at each height, and that wall cut down to each height. */
function breaches(rows: Rows, spot: Cell): Candidate[] {
  const column = spot.column + 1;
  return range(spot.row + 1).flatMap((up) => {
    const row = spot.row - up;
    let width = 0;
    while (givesFooting(rows[row][column + width] ?? EMPTY_TILE)) width++;
    const [tunnel, cut] = [
      cellsOf({ row, column, width, height: 1 }),
      cellsOf({ row: 0, column, width, height: row + 1 }),
    ];
    return [painted(cut, EMPTY_TILE), painted(tunnel, EMPTY_TILE)];
  });
}

/** Changes that might get a player past the place where it is stuck, the most natural first. */
export function waysPast(rows: Rows, spot: Cell): Candidate[] {
  const natural = naturalPlace(rows, spot);
  const distance = ({ row, column }: Cell): number =>
    2 * Math.abs(row - natural.row) + Math.abs(column - natural.column);
  const column = Math.max(0, spot.column - COLUMNS_BEHIND);
  const width = Math.min(spot.column + COLUMNS_AHEAD + 1, widthOf(rows)) - column;
  const near = cellsOf({ row: 0, height: rows.length, column, width }).sort((a, b) => distance(a) - distance(b));
  const isEmpty = (cell: Cell): boolean => rows[cell.row][cell.column] === EMPTY_TILE;
  return [
    ...near.filter(isEmpty).map((cell) => painted([cell], BLOCK)),
    ...near.filter((cell) => !isEmpty(cell)).map((cell) => painted([cell], EMPTY_TILE)),
    ...ladders(spot),
    ...breaches(rows, spot),
  ];
}
