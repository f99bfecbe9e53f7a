import type { Rows } from '../../../shared/level/rows.ts';
import type { TileChange } from '../../../shared/level/write-tiles.ts';

/** One way of mending something. */
export type Candidate = readonly TileChange[];

/** Tries changes out on a copy. Documents take theirs through `writeTiles`. */
export function withChanges(rows: Rows, changes: Candidate): string[] {
  const changed = [...rows];
  for (const { row, column, tile } of changes) {
    changed[row] = changed[row].slice(0, column) + tile + changed[row].slice(column + 1);
  }
  return changed;
}

/** Those that lie in the level and change only what they may, the smallest first and otherwise in their order. */
export function allowed(
  candidates: readonly Candidate[],
  rows: Rows,
  isLocked: (column: number) => boolean,
): Candidate[] {
  const isOpen = ({ row, column }: TileChange): boolean => rows[row]?.[column] !== undefined && !isLocked(column);
  return candidates
    .map((candidate) => candidate.filter(({ row, column, tile }) => rows[row]?.[column] !== tile))
    .filter((candidate) => candidate.length > 0 && candidate.every(isOpen))
    .sort((a, b) => a.length - b.length);
}
