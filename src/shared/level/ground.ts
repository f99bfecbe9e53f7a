import { givesFooting } from '../games/platformer/tiles.ts';
import { SEGMENT_HEIGHT } from './difficulty.ts';
import { type Rows, widthOf } from './rows.ts';

/** A lower surface is the ground if it is at least this common, measured against the commonest. */
const RIVAL_SHARE = 0.6;

/**
 * The top row of the ground: the usual surface of the columns that stand on the bottom of the level.
 * It is never so high that the band above it would leave a level that has 14 rows or more.
 */
export function groundRowOf(rows: Rows): number {
  const bottom = rows.length - 1;
  if (rows.length === SEGMENT_HEIGHT) return bottom;
  const surfaces = rows.map(() => 0);
  for (let column = 0; column < widthOf(rows); column++) {
    const footing = (row: number): boolean => row >= 0 && givesFooting(rows[row][column]);
    let row = footing(bottom) ? bottom : bottom - 1;
    if (!footing(row)) continue;
    while (footing(row - 1)) row--;
    if (row > 0) surfaces[row]++;
  }
  const commonest = Math.max(...surfaces);
  const ground = surfaces.findLastIndex((count) => count >= commonest * RIVAL_SHARE);
  return rows.length > SEGMENT_HEIGHT ? Math.max(ground, SEGMENT_HEIGHT - 1) : ground;
}

/** The 14 rows that models see: from the top row of the ground upwards, with empty rows above a low level. */
export function modelBand(rows: Rows, groundRow = groundRowOf(rows)): string[] {
  const top = groundRow + 1 - SEGMENT_HEIGHT;
  return Array.from({ length: SEGMENT_HEIGHT }, (_, row) => rows[top + row] ?? '-'.repeat(widthOf(rows)));
}

/** Writes a band back into a level of the same width. Rows outside the band are left as they are. */
export function withModelBand(rows: Rows, band: Rows, groundRow = groundRowOf(rows)): string[] {
  const top = groundRow + 1 - SEGMENT_HEIGHT;
  return rows.map((text, row) => band[row - top] ?? text);
}

/** Whether a column has footing at the bottom and room for a player above it, as a start or a flag needs. */
export function isOpenGround(rows: Rows, column: number): boolean {
  return givesFooting(rows[rows.length - 1][column]) && rows.slice(-3, -1).every((row) => row[column] === '-');
}
