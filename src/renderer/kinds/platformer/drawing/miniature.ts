import { PALETTE } from '../../../../shared/art/palette.ts';
import { blankPicture, fillRect, type Picture } from '../../../../shared/art/picture.ts';
import type { Segment } from '../../../../shared/level/platformer-document.ts';
import { type Rows, widthOf } from '../../../../shared/level/rows.ts';
import { layoutOf } from '../../../../shared/level/segments.ts';
import { objectOf } from '../../../../shared/level/shapes.ts';
import type { TileRole } from '../../../../shared/level/tile-set.ts';
import { TILE_SETS } from '../../../../shared/level/tile-sets.ts';
import { imageOf } from '../../../canvas/pictures.ts';

const COLOURS: Partial<Record<TileRole, string>> = {
  ground: PALETTE.g,
  platform: PALETTE.g,
  breakable: PALETTE.s,
  block: PALETTE.y,
  item: PALETTE.y,
  enemy: PALETTE.r,
};

/** One pixel for each tile. */
export function miniatureOf(rows: Rows): Picture {
  const picture = blankPicture(widthOf(rows), rows.length);
  rows.forEach((text, y) => {
    for (const { index: x, 0: symbol } of text.matchAll(/[^-]/g)) {
      const colour = objectOf(symbol) ? PALETTE.a : COLOURS[TILE_SETS.mario.bySymbol.get(symbol)?.role ?? 'empty'];
      if (colour) fillRect(picture, { x, y, width: 1, height: 1 }, colour);
    }
  });
  return picture;
}

const strip = new OffscreenCanvas(1, 1);
let inStrip: readonly Segment[] = [];

/** A whole level squeezed into so many pixels. Only the segments that changed since the last call are drawn again. */
export function levelStrip(segments: readonly Segment[], width: number, height: number): OffscreenCanvas {
  const layout = layoutOf(segments);
  const before = layoutOf(inStrip);
  if (strip.width !== width || strip.height !== height || before.width !== layout.width) {
    Object.assign(strip, { width, height });
    inStrip = [];
  }
  const context = strip.getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.imageSmoothingEnabled = width < layout.width;
  const edge = (index: number): number => Math.round((layout.columns[index] * width) / layout.width);
  segments.forEach(({ rows }, index) => {
    const [x, across] = [edge(index), edge(index + 1) - edge(index)];
    const isDrawn = rows === inStrip[index]?.rows && layout.columns[index] === before.columns[index];
    if (isDrawn || across === 0) return;
    context.clearRect(x, 0, across, height);
    context.drawImage(imageOf(miniatureOf(rows)), x, 0, across, height);
  });
  inStrip = segments;
  return strip;
}
