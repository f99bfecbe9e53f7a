import type { Rows } from '../../../shared/level/rows.ts';
import type { LevelBuilder, Placed } from './level-builder.ts';

/** After this many dead ends at one place, its way is cleared by force. */
const MOST_SETBACKS = 8;

export interface Maker<Piece> {
  /** A piece that the player passes, if one is found. It should aim lower after several setbacks. */
  compose(setbacks: number): Placed<Piece> | undefined;
  /** Open ground. */
  clear(): Placed<Piece>;
}

/**
 * Adds pieces until `isDone`, and makes the one before anew wherever nothing can be passed. Pieces that were there at
 * the start stay. Returns how many had to be open ground, which only very poor models lead to.
 */
export function growLevel<Piece extends { readonly rows: Rows }>(
  builder: LevelBuilder<Piece>,
  maker: Maker<Piece>,
  isDone: () => boolean,
  onPlaced?: (placed: Placed<Piece>, index: number) => void,
): number {
  const fixed = builder.placed.length;
  const setbacks = new Map<number, number>();
  const cleared = new Set<number>();
  while (!isDone()) {
    const index = builder.placed.length;
    const failures = setbacks.get(index) ?? 0;
    const placed = failures < MOST_SETBACKS ? maker.compose(failures) : maker.clear();
    if (placed && (placed.passed || index === fixed)) {
      if (failures >= MOST_SETBACKS) cleared.add(index);
      builder.push(placed);
      onPlaced?.(placed, index);
      continue;
    }
    setbacks.set(index, failures + 1);
    // Not even open ground could be reached from the piece before, so that one is cleared too.
    if (failures >= MOST_SETBACKS) setbacks.set(index - 1, MOST_SETBACKS);
    if (index > fixed) builder.pop();
  }
  return cleared.size;
}

export function clearedNotes(cleared: number): string[] {
  return cleared > 0
    ? [`The models made nothing passable in ${cleared} of the segments, so those are open ground.`]
    : [];
}
