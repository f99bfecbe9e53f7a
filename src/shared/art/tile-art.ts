import { range } from '../numbers.ts';
import { CLEAR, type Drawing, INK, painted, TILE_SIZE } from './drawing.ts';

/** The cell of a tile that shows nothing. */
export const NO_CELL = -1;

/** The symbol so many rows down and columns across from a tile; '' beyond the edge of the level. */
export type Around = (down: number, across: number) => string;

/** The looks of one symbol. The first stands for it in palettes. */
export interface TileArt {
  readonly looks: readonly Drawing[];
  /** Picks a look, or `NO_CELL`, from the tile's surroundings. Without it the first look is used. */
  readonly pick?: (around: Around, row: number, column: number) => number;
  /** Set if the looks come in sixteens: one for each sum of joined sides, with up 1, right 2, down 4 and left 8. */
  readonly isTerrain?: boolean;
}

export const still = (look: Drawing): TileArt => ({ looks: [look] });

/** A whole number below `count` that looks random but depends on the place alone. */
export function scatter(row: number, column: number, count: number): number {
  const mixed = Math.imul(Math.imul(column + 1, 0x9e3779b1) ^ Math.imul(row + 1, 0x85ebca6b), 0x2c1b3c6d);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x297a2d39) >>> 16) % count;
}

/** A pixel of terrain, with its distance from each open side of its tile: `Infinity` where that side is joined. */
export interface TerrainPixel {
  readonly x: number;
  readonly y: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
  readonly variant: number;
}

export interface Terrain {
  /** The symbols that it joins up with. */
  readonly joins: string;
  readonly variants: number;
  /** How many pixels are cut from an open corner. */
  readonly rounding: number;
  readonly paint: (pixel: TerrainPixel) => string;
}

export const SIDE_COMBINATIONS = 16;

/** Tiles that merge into one mass, with an outline only where it meets something else. */
export function terrain({ joins, variants, rounding, paint }: Terrain): TileArt {
  const look = (joined: number, variant: number): Drawing =>
    painted((x, y) => {
      const [top, right, bottom, left] = [y, TILE_SIZE - 1 - x, TILE_SIZE - 1 - y, x].map((distance, side) =>
        joined & (1 << side) ? Infinity : distance,
      );
      const corner = Math.min(top, bottom) + Math.min(left, right);
      if (corner < rounding) return CLEAR;
      if (corner === rounding || Math.min(top, right, bottom, left) === 0) return INK;
      return paint({ x, y, top, right, bottom, left, variant });
    });
  return {
    looks: range(variants).flatMap((variant) => range(SIDE_COMBINATIONS).map((joined) => look(joined, variant))),
    isTerrain: true,
    pick(around, row, column) {
      // Every string includes '', so terrain runs on past the edge of the level without a border.
      const joined = (down: number, across: number): number => Number(joins.includes(around(down, across)));
      const sides = joined(-1, 0) | (joined(0, 1) << 1) | (joined(1, 0) << 2) | (joined(0, -1) << 3);
      return scatter(row, column, variants) * SIDE_COMBINATIONS + sides;
    },
  };
}

/** A square block with a lit and a shaded edge. `ramp` is its shadow, face and light. */
export function bevelled([shadow, face, light]: string): Drawing {
  return painted((x, y) => {
    const [across, down] = [Math.min(x, TILE_SIZE - 1 - x), Math.min(y, TILE_SIZE - 1 - y)];
    if (across + down === 0) return CLEAR;
    if (across === 0 || down === 0) return INK;
    if (y >= 13 || (x === 14 && y > 1)) return shadow;
    return y === 1 || x === 1 ? light : face;
  });
}
