/** A grid of tiles as text: one string per row, top first, all of one length, one character per tile. */
export type Rows = readonly string[];

export interface Cell {
  readonly row: number;
  readonly column: number;
}

export function widthOf(rows: Rows): number {
  return rows[0]?.length ?? 0;
}

export function sliceColumns(rows: Rows, column: number, width: number): string[] {
  return rows.map((row) => row.slice(column, column + width));
}

/** Sets pieces of one height side by side. */
export function joinColumns(pieces: readonly Rows[]): string[] {
  return (pieces[0] ?? []).map((_, row) => pieces.map((piece) => piece[row]).join(''));
}

/** The number of positions at which two grids of one size hold different tiles. */
export function tileDistance(first: Rows, second: Rows): number {
  let distance = 0;
  for (let row = 0; row < first.length; row++) {
    for (let column = 0; column < first[row].length; column++) {
      if (first[row].charCodeAt(column) !== second[row].charCodeAt(column)) distance++;
    }
  }
  return distance;
}

/** Swaps rows and columns. */
export function transpose(rows: Rows): string[] {
  return Array.from({ length: widthOf(rows) }, (_, column) => rows.map((row) => row[column]).join(''));
}

/** A level with a piece of its own height written over it from a column on. */
export function withColumns(level: Rows, column: number, piece: Rows): string[] {
  return level.map((text, row) => text.slice(0, column) + piece[row] + text.slice(column + widthOf(piece)));
}
