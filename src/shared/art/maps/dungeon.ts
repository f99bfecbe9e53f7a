import { type Drawing, drawing, figure, over, painted } from '../drawing.ts';
import { scatter, still, type TileArt, terrain } from '../tile-art.ts';
import { courses, ripples, shaded, VOID } from './materials.ts';
import { SLIME } from './things.ts';

const FLOOR = painted((x, y) => (x === 15 || y === 15 ? '4' : '5'));
const FLOORS = [
  FLOOR,
  FLOOR,
  over(FLOOR, drawing('4... .4.. .44. ...4'), 3, 8),
  over(FLOOR, drawing('pp. ... ..4'), 9, 4),
];

const BLOCK = figure(`
  wwwwwwwwwwwwww
  wlllllllllllls
  wllsssssssslls
  wllslllllllwls
  wllslllllllwls
  wllslllllllwls
  wlllwwwwwwwwls
  wlllllllllllls
  ssssssssssssss
  sddddddddddddn
  sddddddddddddn
  sddddddddddddn
  dddddddddddddn
  nnnnnnnnnnnnnn`);

const STAIRS = painted((x, y) => {
  if (x % 15 === 0 || y % 15 === 0) return 'k';
  const step = Math.floor((x - 1) / 4);
  return y <= step * 3 ? 'k' : (x - 1) % 4 === 0 ? 'wlsd'[step] : 'lsdn'[step];
});

const WATER = ripples('ibt');
const PLANKS = painted((x, y) => (x < 1 || x > 14 ? WATER[y][x] : x === 1 || x === 14 ? 'k' : 'yaau'[y % 4]));

function walls(): TileArt {
  const [cap, face]: Drawing[] = [shaded(courses(16, 8), 'nff'), shaded(courses(8, 4), 'knd')];
  return terrain({
    joins: 'WD',
    variants: 1,
    rounding: 0,
    paint({ x, y, top, right, bottom, left }) {
      if (bottom < 8) return face[y][x];
      return bottom === 8 || Math.min(top, right, left) <= 2 ? 'g' : cap[y][x];
    },
  });
}

/** Zelda's rooms, seen from above. */
export function dungeonArt(): Record<string, TileArt> {
  return {
    F: { looks: FLOORS, pick: (_, row, column) => scatter(row, column, FLOORS.length) },
    W: walls(),
    B: still(over(FLOOR, BLOCK)),
    D: terrain({
      joins: 'D',
      variants: 1,
      rounding: 0,
      paint: ({ x, top, right, bottom, left }) => (Math.min(top, right, bottom, left) <= 2 ? 'y' : 'aaau'[x % 4]),
    }),
    S: still(STAIRS),
    M: still(over(FLOOR, SLIME, 0, -2)),
    P: terrain({ joins: 'POI', variants: 1, rounding: 0, paint: ({ x, y, top }) => (top < 4 ? 'i' : WATER[y][x]) }),
    O: still(PLANKS),
    I: still(over(WATER, BLOCK.slice(0, 12), 0, 1)),
    '-': still(VOID),
  };
}
