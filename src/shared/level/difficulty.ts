import { ENEMY_SYMBOLS, givesFooting } from '../games/platformer/tiles.ts';
import { type Rows, widthOf } from './rows.ts';

export const SEGMENT_WIDTH = 28;
export const SEGMENT_HEIGHT = 14;

/** A column's enemies, and whether it is a gap: without footing from just above the ground down to the bottom. */
export function hazardsInColumn(rows: Rows, column: number, groundRow: number): { enemies: number; gap: boolean } {
  let enemies = 0;
  for (const row of rows) if (row[column] !== '-' && ENEMY_SYMBOLS.includes(row[column])) enemies++;
  return { enemies, gap: !rows.slice(groundRow - 1).some((row) => givesFooting(row[column])) };
}

/**
 * OPARL's difficulty: enemies plus gap columns, per column. It is not clipped to 1. `groundRow` is that of the whole
 * level, and may be left out for one of 14 rows.
 */
export function difficultyOf(rows: Rows, groundRow = rows.length - 1): number {
  const width = widthOf(rows);
  let hazards = 0;
  for (let column = 0; column < width; column++) {
    const { enemies, gap } = hazardsInColumn(rows, column, groundRow);
    hazards += enemies + Number(gap);
  }
  return width === 0 ? 0 : hazards / width;
}
