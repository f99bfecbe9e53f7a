import type { Cell } from '../level/rows.ts';
import { range } from '../numbers.ts';

export const SIDES = ['U', 'D', 'L', 'R'] as const;
export type Side = (typeof SIDES)[number];

export const OPPOSITE: Readonly<Record<Side, Side>> = { U: 'D', D: 'U', L: 'R', R: 'L' };

export interface Size {
  readonly rows: number;
  readonly columns: number;
}

/** A label: the open sides, in the order UDLR. */
export function labelOf(isOpen: (side: Side) => boolean): string {
  return SIDES.filter(isOpen).join('');
}

export function sidesIn(label: string): Side[] {
  return SIDES.filter((side) => label.includes(side));
}

export const ALL_LABELS = range(16).map((bits) => labelOf((side) => ((bits >> SIDES.indexOf(side)) & 1) === 1));

export const isUpright = (side: Side): boolean => side === 'L' || side === 'R';

export function beside({ row, column }: Cell, side: Side): Cell {
  const step = side === 'U' || side === 'L' ? -1 : 1;
  return isUpright(side) ? { row, column: column + step } : { row: row + step, column };
}

/** The cells along a side, numbered row by row, `depth` tiles in from the edge. */
export function cellsAlong({ rows, columns }: Size, side: Side, depth = 0): number[] {
  if (isUpright(side)) return range(rows).map((row) => row * columns + (side === 'L' ? depth : columns - 1 - depth));
  return range(columns).map((column) => (side === 'U' ? depth : rows - 1 - depth) * columns + column);
}

export const placeKey = ({ row, column }: Cell): string => `${row},${column}`;
