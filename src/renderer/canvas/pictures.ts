import { cellRect, NO_CELL, type TileAtlas, tileAtlas } from '../../shared/art/atlas.ts';
import type { Picture, Rect } from '../../shared/art/picture.ts';
import type { Rows } from '../../shared/level/rows.ts';
import type { Game } from '../../shared/level/tile-set.ts';
import type { visibleArea } from './camera.ts';

const images = new WeakMap<Picture, OffscreenCanvas>();

/** A picture in the form that a canvas can draw. */
export function imageOf(picture: Picture): OffscreenCanvas {
  let image = images.get(picture);
  if (!image) {
    image = new OffscreenCanvas(picture.width, picture.height);
    image.getContext('2d')?.putImageData(new ImageData(picture.data, picture.width, picture.height), 0, 0);
    images.set(picture, image);
  }
  return image;
}

export function drawPart(context: CanvasRenderingContext2D, picture: Picture, part: Rect, place: Rect): void {
  const { x, y, width, height } = place;
  context.drawImage(imageOf(picture), part.x, part.y, part.width, part.height, x, y, width, height);
}

/** Draws an area of a grid, each tile joined up with its neighbours and `tile` pixels wide. */
export function drawTiles(
  context: CanvasDrawImage,
  game: Game | TileAtlas,
  rows: Rows,
  { left, right, top, bottom }: ReturnType<typeof visibleArea>,
  tile: number,
  isHidden?: (row: number, column: number) => boolean,
): void {
  const atlas = typeof game === 'string' ? tileAtlas(game) : game;
  const image = imageOf(atlas.picture);
  for (let row = top; row < Math.min(bottom, rows.length); row++) {
    for (let column = left; column < Math.min(right, rows[row].length); column++) {
      const cell = atlas.cellAt(rows, row, column);
      if (cell === NO_CELL || isHidden?.(row, column)) continue;
      const { x, y, width, height } = cellRect(cell);
      context.drawImage(image, x, y, width, height, column * tile, row * tile, tile, tile);
    }
  }
}
