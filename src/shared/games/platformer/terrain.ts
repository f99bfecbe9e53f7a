import { groundRowOf } from '../../level/ground.ts';
import { type Cell, type Rows, widthOf } from '../../level/rows.ts';
import { cellOf, EMPTY, FLOOR, TRAITS } from './tiles.ts';

const STANDARD_HEIGHT = 16;
const STANDARD_GROUND_ROW = 14;
export const POLE_HEIGHT = 11;
const START = 'M'.charCodeAt(0);
const EXIT = 'F'.charCodeAt(0);

/** Where a level's rows lie in the game: below `rowOffset` empty rows, with the bottom one repeated to `height`. */
export interface Padding {
  readonly rowOffset: number;
  readonly height: number;
}

export function paddingOf(rows: Rows): Padding {
  if (rows.length === STANDARD_HEIGHT) return { rowOffset: 0, height: STANDARD_HEIGHT };
  const ground = groundRowOf(rows);
  const rowOffset = Math.max(0, STANDARD_GROUND_ROW - ground);
  return { rowOffset, height: rowOffset + Math.max(rows.length, ground + 2) };
}

export interface TerrainOptions {
  /** The level is still being built: it has no exit, and the camera does not stop at its end. */
  readonly open?: boolean;
  readonly padding?: Padding;
}

/**
 * A level as the game reads it. Play never changes it, and an edit costs time in proportion to its size.
 * Its rows are the game's, padding included; `levelCell` leads back to the level's own.
 */
export class Terrain implements Padding {
  readonly rowOffset: number;
  readonly height: number;
  width = 0;
  open: boolean;
  start: Cell = { row: -1, column: 0 };
  /** Null while the terrain is open. */
  exit: Cell | null = null;
  /** Character codes, column after column, as the level gives them. */
  private symbols = new Uint8Array(0);
  /** The same, less the tiles that the flag pole erases. */
  private tiles = this.symbols;
  private marks: (Cell & { readonly symbol: number })[] = [];
  private readonly levelHeight: number;

  constructor(rows: Rows, { open = false, padding = paddingOf(rows) }: TerrainOptions = {}) {
    this.rowOffset = padding.rowOffset;
    this.height = padding.height;
    this.levelHeight = rows.length;
    this.open = open;
    this.append(rows);
  }

  /** The tile in play. Columns outside repeat the nearest edge; rows outside are empty. */
  tileAt(column: number, row: number): number {
    if (row < 0 || row >= this.height) return EMPTY;
    return this.tiles[(column < 0 ? 0 : column < this.width ? column : this.width - 1) * this.height + row];
  }

  /** The symbol as written, even under the flag pole. Everything outside is empty. */
  symbolAt(column: number, row: number): number {
    const inside = row >= 0 && row < this.height && column >= 0 && column < this.width;
    return inside ? this.symbols[column * this.height + row] : EMPTY;
  }

  /** The cell of the level's own rows that is nearest to a point of the game. */
  levelCell(x: number, y: number): Cell {
    return {
      row: Math.max(0, Math.min(this.levelHeight - 1, cellOf(y) - this.rowOffset)),
      column: Math.max(0, Math.min(this.width - 1, cellOf(x))),
    };
  }

  append(rows: Rows): void {
    this.write(this.width, rows);
  }

  /** Overwrites the columns from `firstColumn` on, and grows if they reach past the end. */
  write(firstColumn: number, rows: Rows): void {
    if (rows.length !== this.levelHeight || firstColumn < 0 || firstColumn > this.width) {
      throw new RangeError(`${rows.length} rows at column ${firstColumn} do not fit the terrain`);
    }
    const end = firstColumn + widthOf(rows);
    this.reserve(end);
    this.width = Math.max(this.width, end);
    this.marks = this.marks.filter(({ column }) => column < firstColumn || column >= end);
    const { symbols, height } = this;
    symbols.fill(EMPTY, firstColumn * height, end * height);
    for (let row = this.rowOffset; row < height; row++) {
      const text = rows[Math.min(row - this.rowOffset, rows.length - 1)];
      for (let column = firstColumn; column < end; column++) {
        const symbol = text.charCodeAt(column - firstColumn);
        if (symbol < TRAITS.length) symbols[column * height + row] = symbol;
        if (symbol === START || symbol === EXIT) this.marks.push({ row, column, symbol });
      }
    }
    this.restoreTiles(firstColumn, end);
    this.placeEnds();
  }

  truncate(width: number): void {
    this.width = Math.min(this.width, width);
    this.marks = this.marks.filter(({ column }) => column < width);
    this.placeEnds();
  }

  /** Closing a terrain gives it its exit; opening takes the exit away. */
  setOpen(open: boolean): void {
    this.open = open;
    this.placeEnds();
  }

  /** The first columns as an open terrain, without copying. It is for reading only, and stale after an edit. */
  upTo(width: number): Terrain {
    const view = new Terrain(Array(this.levelHeight).fill(''), { open: true, padding: this });
    view.symbols = this.symbols;
    view.tiles = this.symbols;
    view.width = Math.min(width, this.width);
    view.start = this.start;
    return view;
  }

  private reserve(width: number): void {
    if (width * this.height <= this.symbols.length) return;
    const { symbols, tiles } = this;
    this.symbols = new Uint8Array(Math.max(width * this.height, 2 * symbols.length));
    this.tiles = new Uint8Array(this.symbols.length);
    this.symbols.set(symbols);
    this.tiles.set(tiles);
  }

  private restoreTiles(firstColumn: number, end: number): void {
    this.tiles.set(this.symbols.subarray(firstColumn * this.height, end * this.height), firstColumn * this.height);
  }

  private placeEnds(): void {
    if (this.exit) this.restoreTiles(this.exit.column, this.exit.column + 1);
    this.start = this.markedCell(START, 0);
    this.exit = this.open || this.width === 0 ? null : this.markedCell(EXIT, this.width - 1);
    if (!this.exit) return;
    const { row, column } = this.exit;
    const top = Math.max(1, row - POLE_HEIGHT);
    this.tiles.fill(EMPTY, column * this.height + top, column * this.height + Math.max(top, row) + 1);
  }

  /** The last such mark in reading order, or else the cell above the lowest floor of `column`. */
  private markedCell(symbol: number, column: number): Cell {
    const marks = this.marks.filter((mark) => mark.symbol === symbol);
    const last = marks.sort((a, b) => a.row - b.row || a.column - b.column).at(-1);
    if (last) return { row: last.row, column: last.column };
    const isFloor = (row: number): boolean => (TRAITS[this.symbolAt(column, row)] & FLOOR) !== 0;
    let row = this.height - 1;
    while (row >= 0 && !isFloor(row)) row--;
    while (isFloor(row)) row--;
    return { row, column };
  }
}
