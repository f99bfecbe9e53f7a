/**
 * The tiles that one game has changed: an immutable list, rightmost column first, which copies of the game share.
 * Play happens near its head, so neither reading nor adding slows down as a level goes on.
 */
export interface TileChange {
  readonly column: number;
  readonly row: number;
  readonly tile: number;
  readonly next: TileChange | null;
}

export function changedTile(changes: TileChange | null, column: number, row: number, original: number): number {
  for (let change = changes; change !== null && change.column >= column; change = change.next) {
    if (change.column === column && change.row === row) return change.tile;
  }
  return original;
}

export function withChange(changes: TileChange | null, column: number, row: number, tile: number): TileChange {
  const further: TileChange[] = [];
  let rest = changes;
  for (; rest !== null && rest.column > column; rest = rest.next) further.push(rest);
  return further.reduceRight((next, change) => ({ ...change, next }), { column, row, tile, next: rest });
}
