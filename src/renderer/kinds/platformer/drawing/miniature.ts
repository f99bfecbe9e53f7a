import { PALETTE } from '../../../../shared/art/palette.ts';
import { blankPicture, fillRect, type Picture } from '../../../../shared/art/picture.ts';
import { type Rows, widthOf } from '../../../../shared/level/rows.ts';
import { objectOf } from '../../../../shared/level/shapes.ts';
import type { TileRole } from '../../../../shared/level/tile-set.ts';
import { TILE_SETS } from '../../../../shared/level/tile-sets.ts';

const COLOURS: Partial<Record<TileRole, string>> = {
  ground: PALETTE.g,
  platform: PALETTE.g,
  breakable: PALETTE.s,
  block: PALETTE.y,
  item: PALETTE.y,
  enemy: PALETTE.r,
};

const miniatures = new WeakMap<Rows, Picture>();

/** One pixel for each tile. */
export function miniatureOf(rows: Rows): Picture {
  const picture = miniatures.get(rows) ?? blankPicture(widthOf(rows), rows.length);
  if (miniatures.has(rows)) return picture;
  rows.forEach((text, y) => {
    for (const { index: x, 0: symbol } of text.matchAll(/[^-]/g)) {
      const colour = objectOf(symbol) ? PALETTE.a : COLOURS[TILE_SETS.mario.bySymbol.get(symbol)?.role ?? 'empty'];
      if (colour) fillRect(picture, { x, y, width: 1, height: 1 }, colour);
    }
  });
  miniatures.set(rows, picture);
  return picture;
}
