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
/** No one block makes a wider gap passable. */
const WIDEST_GAP_FOR_ONE = 22;
const STONE_SPACINGS = [10, 8, 6, 4];

/** The number of columns right after a spot that have no footing at any height. */
function gapAfter(rows: Rows, spot: Cell): number {
  let gap = 0;
  while (!rows.some((text) => givesFooting(text[spot.column + 1 + gap] ?? BLOCK))) gap++;
  return gap;
}

function thicknessAt(text: string, column: number): number {
  let width = 0;
  while (givesFooting(text[column + width] ?? EMPTY_TILE)) width++;
  return width;
}

/** A player who stands in this column, or further on, has left the gap or the wall after the spot behind. */
export function columnBeyond(rows: Rows, spot: Cell): number {
  const wall = Math.min(COLUMNS_AHEAD, thicknessAt(rows[spot.row], spot.column + 1));
  return spot.column + 2 + (gapAfter(rows, spot) || wall || COLUMNS_AHEAD);
}

function steppingStones(spot: Cell, gap: number): Candidate[] {
  return STONE_SPACINGS.map((spacing) => {
    const jumps = Math.ceil((gap + 1) / spacing);
    const columns = range(jumps - 1).map((stone) => spot.column + Math.round(((stone + 1) * (gap + 1)) / jumps));
    return columns.map((column) => ({ row: spot.row + 1, column, tile: BLOCK }));
  });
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
    const width = thicknessAt(rows[row], column);
    const [tunnel, cut] = [
      cellsOf({ row, column, width, height: 1 }),
      cellsOf({ row: 0, column, width, height: row + 1 }),
    ];
    return [painted(cut, EMPTY_TILE), painted(tunnel, EMPTY_TILE)];
  });
}

/** Changes that might get a player past the place where it is stuck, the most natural first. */
export function waysPast(rows: Rows, spot: Cell): Candidate[] {
  const gap = gapAfter(rows, spot);
  if (gap > WIDEST_GAP_FOR_ONE) return steppingStones(spot, gap);
  // Where a designer would put one block: in the middle of a gap, or part of the way up a wall.
  const natural = { row: spot.row + (gap > 0 ? 1 : -2), column: spot.column + Math.ceil(gap / 2) };
  const distance = ({ row, column }: Cell): number =>
    2 * Math.abs(row - natural.row) + Math.abs(column - natural.column);
  const column = Math.max(0, spot.column - COLUMNS_BEHIND);
  const width = Math.min(spot.column + COLUMNS_AHEAD + 1, widthOf(rows)) - column;
  const near = cellsOf({ row: 0, height: rows.length, column, width }).sort((a, b) => distance(a) - distance(b));
  const isEmpty = (cell: Cell): boolean => rows[cell.row][cell.column] === EMPTY_TILE;
  return [
    ...near.filter(isEmpty).map((cell) => painted([cell], BLOCK)),
    ...near.filter((cell) => !isEmpty(cell)).map((cell) => painted([cell], EMPTY_TILE)),
    ...steppingStones(spot, gap),
    ...ladders(spot),
    ...breaches(rows, spot),
  ];
}
