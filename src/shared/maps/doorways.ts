import type { Rows } from '../level/rows.ts';
import type { Size } from './sides.ts';

/** The step from the outer wall of a room to its inner one, or 0 elsewhere. */
const inwards = (at: number, size: number): number => (at % size === 0 ? 1 : at % size === size - 1 ? -1 : 0);

/** Zelda's doors are drawn in the inner of two walls. This writes `symbol` in the outer wall behind each. */
export function withDoorways(rows: Rows, size: Size, symbol: string, door = 'D'): string[] {
  return rows.map((text, row) =>
    Array.from(text, (tile, column) => {
      const [down, across] = [inwards(row, size.rows), inwards(column, size.columns)];
      return Math.abs(down) !== Math.abs(across) && rows[row + down]?.[column + across] === door ? symbol : tile;
    }).join(''),
  );
}
