import { type Rows, widthOf } from '../../shared/level/rows.ts';

/** Strings compare far faster in pieces than character by character. */
const PIECE = 512;

function firstDifference(before: string, after: string): number {
  let column = 0;
  while (before.slice(column, column + PIECE) === after.slice(column, column + PIECE)) column += PIECE;
  while (before[column] === after[column]) column++;
  return column;
}

function lastDifference(before: string, after: string): number {
  let end = after.length;
  if (before.length !== end) return Math.max(before.length, end) - 1;
  while (end >= PIECE && before.slice(end - PIECE, end) === after.slice(end - PIECE, end)) end -= PIECE;
  while (before[end - 1] === after[end - 1]) end--;
  return end - 1;
}

/** The first and last column in which two versions of a level differ, or null if they are the same. */
export function changedColumns(before: Rows, after: Rows): { first: number; last: number } | null {
  if (before.length !== after.length) return { first: 0, last: Math.max(widthOf(before), widthOf(after)) - 1 };
  let first = Number.POSITIVE_INFINITY;
  let last = -1;
  for (let row = 0; row < after.length; row++) {
    if (before[row] === after[row]) continue;
    first = Math.min(first, firstDifference(before[row], after[row]));
    last = Math.max(last, lastDifference(before[row], after[row]));
  }
  return last < 0 ? null : { first, last };
}
