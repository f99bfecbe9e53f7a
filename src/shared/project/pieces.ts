/** A part of a document that is generated, locked and replaced as a whole: a segment, a section, a room, an event. */
export interface Piece {
  readonly locked: boolean;
}

/** Like `map`, but gives back the same array if no item changed, so that an edit that does nothing is no edit. */
export function mapChanged<Item>(items: readonly Item[], change: (item: Item, index: number) => Item): readonly Item[] {
  const changed = items.map(change);
  return changed.every((item, index) => item === items[index]) ? items : changed;
}

export function withLocks<Item extends Piece>(
  pieces: readonly Item[],
  indices: readonly number[],
  locked: boolean,
): readonly Item[] {
  const chosen = new Set(indices);
  return mapChanged(pieces, (piece, index) =>
    chosen.has(index) && piece.locked !== locked ? { ...piece, locked } : piece,
  );
}

/** Moves the pieces at `indices` together, so that the first of them ends at index `to`. */
export function movePieces<Item>(pieces: readonly Item[], indices: readonly number[], to: number): readonly Item[] {
  const chosen = new Set(indices);
  const moved = pieces
    .filter((_, index) => !chosen.has(index))
    .toSpliced(Math.max(0, to), 0, ...pieces.filter((_, index) => chosen.has(index)));
  return mapChanged(pieces, (_, index) => moved[index]);
}

/**
 * Brings in what a job made from `base`, although the designer may have gone on editing. `proposed` is by the indices
 * of `base`. A piece that was edited or locked meanwhile is another object by now, and so stays as it is.
 */
export function mergeProposal<Item extends Piece>(
  base: readonly Item[],
  current: readonly Item[],
  proposed: readonly Item[],
): readonly Item[] {
  if (current === base) return proposed;
  const replacements = new Map(base.map((piece, index) => [piece, proposed[index]]));
  const kept = current.flatMap((piece) => (replacements.has(piece) ? (replacements.get(piece) ?? []) : [piece]));
  return [...kept, ...proposed.slice(base.length)];
}
