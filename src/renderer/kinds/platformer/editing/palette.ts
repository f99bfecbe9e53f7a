import { CANNON, EMPTY_TILE, objectOf, PIPE } from '../../../../shared/level/shapes.ts';
import { TILE_SETS, VGLC_PLATFORMER_SYMBOLS } from '../../../../shared/level/tile-sets.ts';

export const MAIN_TILES = ['X', 'S', 'Q', '?', 'o', 'E', PIPE, CANNON];

/** The Mario AI Framework's own, less those that only spell a main tile another way. */
export const MORE_TILES = TILE_SETS.mario.tiles
  .map(({ symbol }) => symbol)
  .filter((symbol) => !`${VGLC_PLATFORMER_SYMBOLS}@!g*`.includes(symbol));

export function tileName(symbol: string): string {
  const object = objectOf(symbol);
  if (object) return object === PIPE ? 'Pipe' : 'Cannon';
  return symbol === 't' ? 'Free-form pipe' : (TILE_SETS.mario.bySymbol.get(symbol)?.name ?? tileName(EMPTY_TILE));
}
