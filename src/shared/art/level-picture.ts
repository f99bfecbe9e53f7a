import { type Rows, widthOf } from '../level/rows.ts';
import type { TileSetChoice } from '../level/tile-sets.ts';
import { cellRect, NO_CELL, TILE_SIZE, tileAtlas } from './atlas.ts';
import { backdrop, type Sky } from './backdrop.ts';
import { PALETTE } from './palette.ts';
import { blankPicture, drawPicture, fillRect, type Picture, shrunk } from './picture.ts';

/** Four segments. */
const STRIP_COLUMNS = 112;
const TALLEST_STRIP = 32;
const GAP = 8;

const MAX_PIXELS = 2 ** 26;

/** A long, low level wraps into strips like lines of text; a very long one into wider strips, to stay near square. */
function stripColumnsOf(rows: Rows): number {
  const columns = widthOf(rows);
  const wrapAt = STRIP_COLUMNS * Math.max(1, Math.floor(Math.sqrt(columns * rows.length) / STRIP_COLUMNS));
  return rows.length > TALLEST_STRIP ? columns : Math.min(columns, wrapAt);
}

function plain(colour: string, height: number): Picture {
  const picture = blankPicture(TILE_SIZE, height);
  fillRect(picture, { x: 0, y: 0, width: TILE_SIZE, height }, colour);
  return picture;
}

/** Tiles are drawn at full size, or at a half or a quarter where the picture would be too large to open. */
export function levelPicture(rows: Rows, { game, legend }: TileSetChoice, sky: Sky = 'light'): Picture {
  const columns = widthOf(rows);
  const factor = [1, 2].find((each) => columns * rows.length * (TILE_SIZE / each) ** 2 <= MAX_PIXELS) ?? 4;
  const size = TILE_SIZE / factor;
  const atlas = tileAtlas(game, legend);
  const tiles = shrunk(atlas.picture, factor);
  const fullHeight = rows.length * TILE_SIZE;
  const behind = shrunk(game === 'mario' ? backdrop(sky, fullHeight) : plain(atlas.background, fullHeight), factor);

  const stripColumns = stripColumnsOf(rows);
  const pitch = behind.height + GAP;
  const picture = blankPicture(stripColumns * size, Math.ceil(columns / stripColumns) * pitch - GAP);
  fillRect(picture, { x: 0, y: 0, width: picture.width, height: picture.height }, PALETTE.k);
  for (let column = 0; column < columns; column++) {
    const [x, y] = [(column % stripColumns) * size, Math.floor(column / stripColumns) * pitch];
    drawPicture(picture, behind, x, y, { x: (column * size) % behind.width, y: 0, width: size, height: behind.height });
    for (let row = 0; row < rows.length; row++) {
      const cell = atlas.cellAt(rows, row, column);
      if (cell === NO_CELL) continue;
      const from = cellRect(cell);
      drawPicture(picture, tiles, x, y + row * size, {
        x: from.x / factor,
        y: from.y / factor,
        width: size,
        height: size,
      });
    }
  }
  return picture;
}
