import { type Rows, widthOf } from './rows.ts';

export const SEGMENT_WIDTH = 28;
export const SEGMENT_HEIGHT = 14;

const ENEMIES = 'EgGkKrRyY';
const NO_FOOTING = `-o${ENEMIES}`;

/** The hazards in one column: its enemies, plus one if neither of its two bottom tiles gives footing. */
export function hazardsInColumn(rows: Rows, column: number): { enemies: number; gap: boolean } {
  let enemies = 0;
  for (const row of rows) if (row[column] !== '-' && ENEMIES.includes(row[column])) enemies++;
  return { enemies, gap: rows.slice(-2).every((row) => NO_FOOTING.includes(row[column])) };
}

/** OPARL's difficulty: enemies plus gap columns, per column. It is not clipped to 1. */
export function difficultyOf(rows: Rows, firstColumn = 0, width = widthOf(rows) - firstColumn): number {
  let hazards = 0;
  for (let column = firstColumn; column < firstColumn + width; column++) {
    const { enemies, gap } = hazardsInColumn(rows, column);
    hazards += enemies + Number(gap);
  }
  return width === 0 ? 0 : hazards / width;
}
