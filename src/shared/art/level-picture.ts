import { type Rows, widthOf } from '../level/rows.ts';
import type { TileSetChoice } from '../level/tile-sets.ts';
import { cellRect, NO_CELL, TILE_SIZE, tileAtlas } from './atlas.ts';
import { backdrop, type Sky } from './backdrop.ts';
import { PALETTE } from './palette.ts';
import { blankPicture, drawPicture, fillRect, type Picture } from './picture.ts';

/** Four segments. */
const STRIP_COLUMNS = 112;
const TALLEST_STRIP = 32;
const GAP = 8;

export interface PictureLayout {
  readonly stripColumns: number;
  readonly width: number;
  readonly height: number;
}

/** A long, low level wraps into strips like lines of text; a very long one into wider strips, to stay near square. */
export function pictureLayout(rows: Rows): PictureLayout {
  const columns = widthOf(rows);
  const wrapAt = STRIP_COLUMNS * Math.max(1, Math.floor(Math.sqrt(columns * rows.length) / STRIP_COLUMNS));
  const stripColumns = rows.length > TALLEST_STRIP ? columns : Math.min(columns, wrapAt);
  const strips = Math.ceil(columns / stripColumns);
  return { stripColumns, width: stripColumns * TILE_SIZE, height: strips * (rows.length * TILE_SIZE + GAP) - GAP };
}

function plain(colour: string, height: number): Picture {
  const picture = blankPicture(TILE_SIZE, height);
  fillRect(picture, { x: 0, y: 0, width: TILE_SIZE, height }, colour);
  return picture;
}

export function levelPicture(rows: Rows, { game, legend }: TileSetChoice, sky: Sky = 'light'): Picture {
  const { stripColumns, width, height } = pictureLayout(rows);
  const atlas = tileAtlas(game, legend);
  const stripHeight = rows.length * TILE_SIZE;
  const behind = game === 'mario' ? backdrop(sky, stripHeight) : plain(atlas.background, stripHeight);
  const picture = blankPicture(width, height);
  fillRect(picture, { x: 0, y: 0, width, height }, PALETTE.k);
  for (let column = 0; column < widthOf(rows); column++) {
    const x = (column % stripColumns) * TILE_SIZE;
    const y = Math.floor(column / stripColumns) * (stripHeight + GAP);
    drawPicture(picture, behind, x, y, {
      x: (column * TILE_SIZE) % behind.width,
      y: 0,
      width: TILE_SIZE,
      height: stripHeight,
    });
    for (let row = 0; row < rows.length; row++) {
      const cell = atlas.cellAt(rows, row, column);
      if (cell !== NO_CELL) drawPicture(picture, atlas.picture, x, y + row * TILE_SIZE, cellRect(cell));
    }
  }
  return picture;
}
