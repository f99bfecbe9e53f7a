import { BLANK, drawing, over, painted, standing } from '../drawing.ts';
import { NO_CELL, scatter, type TileArt, terrain } from '../tile-art.ts';

const SOIL = painted(() => '2');
const STONE = drawing('.443. 43333 33333 .111.');
const PEBBLE = drawing('43. 333 .11');
const GRIT = drawing('33');
const SOILS = [
  over(over(over(SOIL, STONE, 2, 9), GRIT, 11, 12), PEBBLE, 10, 3),
  over(over(over(SOIL, PEBBLE, 9, 10), GRIT, 3, 13), GRIT, 4, 4),
  over(over(over(SOIL, GRIT, 5, 11), GRIT, 12, 9), STONE, 6, 1),
];

// How deep the turf hangs in each column: a waveform that meets itself at the tile's edges.
const TURF_DEPTHS = ['4556655445665544', '4455445667665444', '4566544554456654'];

export function ground(): TileArt {
  return terrain({
    joins: 'X',
    variants: SOILS.length,
    rounding: 2,
    paint({ x, y, top, right, bottom, left, variant }) {
      const depth = Number(TURF_DEPTHS[variant][x]);
      if (top === 1 || (top === 2 && (x + variant) % 5 < 3)) return 'h';
      if (top < depth) return right === 1 ? 'f' : 'g';
      if (top === depth) return 'f';
      if (top === depth + 1 || bottom <= 2 || right === 1) return '1';
      return left === 1 ? '3' : SOILS[variant][y][x];
    },
  });
}

// Low and without outlines, so that nobody takes them for tiles.
const PLANTS = [
  '...g.....  g..g..g..  .g.gg.g..  .gfgfgf.g',
  '..........g. .g......g.g. .gg.....ggf.',
  '.z..... zwz.... .z...z. .g..zwz .gg..z. .f...g.',
  '....gg.. ....g.g. ....g... ..ggg... .gggf... ..ff..g.',
  '....hhg..... ..hhgggg.hg. .hggggfghggg gggfggffgggf',
].map(drawing);

/** Empty tiles are clear, but for a plant here and there on open turf. */
export function air(): TileArt {
  return {
    looks: [BLANK, ...PLANTS.map((plant) => standing(plant))],
    pick(around, row, column) {
      if (around(1, 0) !== 'X') return NO_CELL;
      const plant = scatter(row, column, PLANTS.length * 3);
      return plant < PLANTS.length ? plant + 1 : NO_CELL;
    },
  };
}
