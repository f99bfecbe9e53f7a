import { BLANK, CLEAR, mirrored, over, painted, recoloured, standing } from '../drawing.ts';
import { MASONRY } from '../platformer/blocks.ts';
import { BOLT, FLAG, HEART, RECORD } from '../platformer/items.ts';
import { bevelled, NO_CELL, still, type TileArt } from '../tile-art.ts';
import { BOULDERS, CRACK, courses, gate, ladder, ledge, mass, PLATES, pool, ROPE, shaded, VOID } from './materials.ts';
import {
  BAT,
  BATTERY,
  GEM,
  GOLD,
  HERO,
  HOVER_PLATFORM,
  ROBOT,
  SLIME,
  SMALL_BATTERY,
  SMALL_HEART,
  SPIKES,
  THORNS,
  TURRET,
  VINE,
} from './things.ts';

type Art = Record<string, TileArt>;

const NOTHING: TileArt = { looks: [BLANK], pick: () => NO_CELL };
const SHIELD = painted((x, y) => (x >= 10 ? 'twtbbi'[x - 10] : x === 8 && y % 4 < 2 ? 'b' : CLEAR));
const HATCH = painted((x, y) =>
  y % 15 === 0 || x === 0 ? 'k' : y < 3 ? 'l' : y > 12 ? 'd' : (x + y) % 8 < 4 ? 'y' : 'n',
);

export const cavernArt = (): Art => ({
  '-': NOTHING,
  '#': mass('#', BOULDERS, 'nvxz', 2),
  B: still(over(bevelled('vxz'), CRACK)),
  D: gate('D', 'dsl'),
  '(': still(SHIELD),
  ')': still(mirrored(SHIELD)),
  E: still(BAT),
  '^': pool('^', 'roy'),
  '+': still(GEM),
  '[': still(HATCH),
  ']': still(mirrored(HATCH)),
  v: still(VINE),
  '@': still(VOID),
});

export const factoryArt = (): Art => ({
  '-': NOTHING,
  '#': mass('#', PLATES, 'dslw'),
  B: still(over(bevelled('uay'), CRACK)),
  H: still(SPIKES),
  '|': still(ladder('ayc')),
  M: still(HOVER_PLATFORM),
  C: still(TURRET),
  D: gate('D', 'mro'),
  t: still(shaded(PLATES, 'dsl').map((row, y) => row.replace(/./g, (letter, x) => ((x + y) % 2 ? letter : CLEAR)))),
  P: still(HERO),
  L: still(over(BLANK, HEART)),
  l: still(SMALL_HEART),
  W: still(BATTERY),
  w: still(SMALL_BATTERY),
  '+': still(recoloured(over(BLANK, HEART), 'mro', 'fgh')),
  '*': still(over(BLANK, BOLT)),
  U: still(over(BLANK, RECORD)),
  '@': still(VOID),
});

export const vaultArt = (): Art => ({
  '.': NOTHING,
  B: mass('B', courses(16, 16), 'ndsl'),
  b: mass('b', courses(8, 4), '2345'),
  '#': still(ladder('slw')),
  '-': still(ROPE),
  G: still(GOLD),
  E: still(ROBOT),
  M: still(HERO),
});

export const templeArt = (): Art => ({
  '-': NOTHING,
  '#': mass('#', courses(16, 8), '45pw'),
  T: still(ledge('slw')),
  M: still(HOVER_PLATFORM),
  D: gate('D', 'ibt'),
  H: still(THORNS),
});

/** For the Generic tile set, which has one tile for each role. */
export const genericArt = (): Art => ({
  '-': NOTHING,
  '#': mass('#', courses(16, 8), 'dslw'),
  B: mass('B', MASONRY, 'ibtt'),
  O: still(bevelled('uay')),
  '=': still(ledge('uay')),
  H: still(ladder('uay')),
  '~': still(ROPE),
  D: gate('D', 'fgh'),
  '^': still(SPIKES),
  E: still(SLIME),
  '+': still(GEM),
  P: still(HERO),
  F: still(standing(FLAG[0])),
  '@': still(VOID),
});
