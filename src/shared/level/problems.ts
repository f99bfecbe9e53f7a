import { ENEMY_SYMBOLS, givesFooting } from '../games/platformer/tiles.ts';
import type { Cell, Rows } from './rows.ts';

export const PROBLEM_NAMES = {
  stuck: 'The player gets no further',
  halfPipe: 'Half a pipe',
  pipeWithoutTop: 'A pipe without a top',
  brokenCannon: 'A broken cannon',
  floatingEnemy: 'An enemy in mid-air',
} as const;

export type ProblemKind = keyof typeof PROBLEM_NAMES;

export interface Problem extends Cell {
  readonly kind: ProblemKind;
}

/** Winged enemies belong in the air, so they are not among these. */
const SUSPECTS = /[<>[\]BbEgkry]/g;
const PARTNERS: Readonly<Record<string, readonly [side: number, symbol: string]>> = {
  '<': [1, '>'],
  '>': [-1, '<'],
  '[': [1, ']'],
  ']': [-1, '['],
};

function problemAt(rows: Rows, row: number, column: number): ProblemKind | null {
  const symbol = rows[row][column];
  // A piece may run on beyond the top or the bottom of the level.
  const above: string | undefined = rows[row - 1]?.[column];
  const below: string | undefined = rows[row + 1]?.[column];
  if (symbol in PARTNERS) {
    const [side, partner] = PARTNERS[symbol];
    if (rows[row][column + side] !== partner) return 'halfPipe';
    return symbol === '[' && above !== undefined && !givesFooting(above) ? 'pipeWithoutTop' : null;
  }
  if (symbol === 'B' || symbol === 'b') {
    const headless = symbol === 'b' && above !== undefined && !'Bb'.includes(above);
    return headless || (below !== undefined && !givesFooting(below)) ? 'brokenCannon' : null;
  }
  return below !== undefined && `-o${ENEMY_SYMBOLS}`.includes(below) ? 'floatingEnemy' : null;
}

/** What looks wrong in a platformer level, from left to right, after the cell where the solver got stuck if it did. */
export function findProblems(rows: Rows, stuckAt?: Cell): Problem[] {
  const problems: Problem[] = [];
  rows.forEach((text, row) => {
    for (const { index: column } of text.matchAll(SUSPECTS)) {
      const kind = problemAt(rows, row, column);
      if (kind) problems.push({ kind, row, column });
    }
  });
  problems.sort((a, b) => a.column - b.column || a.row - b.row);
  return stuckAt ? [{ kind: 'stuck', row: stuckAt.row, column: stuckAt.column }, ...problems] : problems;
}
