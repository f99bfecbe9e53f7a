import type { Rows } from '../level/rows.ts';
import type { Tile, TileSetName } from '../level/tile-set.ts';
import { tileSetOf } from '../level/tile-sets.ts';
import { pictureOf, TILE_SIZE } from './drawing.ts';
import { blankPicture, drawPicture, type Picture, type Rect } from './picture.ts';
import { NO_CELL } from './tile-art.ts';
import { artOf, BACKGROUNDS } from './tile-set-art.ts';

export { NO_CELL, TILE_SIZE };

export const ATLAS_COLUMNS = 16;

/** Every look of every tile of one tile set, in one picture that the canvas and all exports share. */
export interface TileAtlas {
  readonly picture: Picture;
  /** The colour behind the tiles where no sky is drawn. */
  readonly background: string;
  /** The symbol that each cell shows. */
  readonly symbols: readonly string[];
  /** The cell for a tile, joined up with its neighbours, or `NO_CELL`. It looks up to two tiles away, or along a pipe. */
  cellAt(rows: Rows, row: number, column: number): number;
  /** The cell that stands for a symbol by itself, as in a palette. */
  cellOf(symbol: string): number;
  /** Whether the symbol's cells come in sixteens, one for each way of joining its neighbours. */
  isTerrain(symbol: string): boolean;
}

export function cellRect(cell: number): Rect {
  const [x, y] = [(cell % ATLAS_COLUMNS) * TILE_SIZE, Math.floor(cell / ATLAS_COLUMNS) * TILE_SIZE];
  return { x, y, width: TILE_SIZE, height: TILE_SIZE };
}

function buildAtlas(game: TileSetName, legend?: readonly Tile[]): TileAtlas {
  const { tiles } = tileSetOf({ game, legend });
  const art = artOf(game, tiles);
  const cells = tiles.flatMap(({ symbol }) => art[symbol].looks.map((look) => ({ symbol, look })));
  const picture = blankPicture(ATLAS_COLUMNS * TILE_SIZE, Math.ceil(cells.length / ATLAS_COLUMNS) * TILE_SIZE);
  cells.forEach(({ look }, cell) => {
    const { x, y } = cellRect(cell);
    drawPicture(picture, pictureOf(look), x, y);
  });
  const symbols = cells.map(({ symbol }) => symbol);
  const bySymbol = new Map(
    symbols.map((symbol) => [symbol, { first: symbols.indexOf(symbol), pick: art[symbol].pick }]),
  );
  return {
    picture,
    background: BACKGROUNDS[game],
    symbols,
    isTerrain: (symbol) => art[symbol].isTerrain ?? false,
    cellOf: (symbol) => bySymbol.get(symbol)?.first ?? NO_CELL,
    cellAt(rows, row, column) {
      const tile = bySymbol.get(rows[row][column]);
      const look = tile?.pick?.((down, across) => rows[row + down]?.[column + across] ?? '', row, column) ?? 0;
      return tile && look !== NO_CELL ? tile.first + look : NO_CELL;
    },
  };
}

const atlases = new Map<TileSetName, TileAtlas>();

/** The atlas of a legend is drawn anew on each call, so keep it. */
export function tileAtlas(game: TileSetName, legend?: readonly Tile[]): TileAtlas {
  if (legend) return buildAtlas(game, legend);
  const atlas = atlases.get(game) ?? buildAtlas(game);
  atlases.set(game, atlas);
  return atlas;
}
