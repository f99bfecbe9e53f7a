import { PATTERN_WIDTH } from '../../../shared/level/challenge.ts';
import { range, sum } from '../../../shared/numbers.ts';
import {
  columnsOf,
  countTiles,
  EMPTY,
  ENEMY,
  GROUND,
  GROUND_ROW,
  HEIGHT,
  isPipe,
  isSolid,
  type Strip,
} from '../segments/strip.ts';

/** The top rows hold the roof, if there is one. It is left to the patterns before, and not to the vector. */
const ROOF_ROWS = 3;
const COLUMNS = range(PATTERN_WIDTH);

/** How many tiles above the level's bottom the lowest place to stand is; 0 over a hole. */
export function floorOf(strip: Strip, column: number): number {
  for (let row = GROUND_ROW; row > ROOF_ROWS; row--) {
    const cell = column * HEIGHT + row;
    if (isSolid(strip[cell]) && !isSolid(strip[cell - 1])) return HEIGHT - row;
  }
  return 0;
}

export function layoutOf(strip: Strip): string {
  return strip.map((tile) => Number(isSolid(tile))).join('');
}

/** The solid tiles, less the roof. */
export function massOf(strip: Strip): number {
  return sum(strip.map((tile, cell) => Number(cell % HEIGHT >= ROOF_ROWS && isSolid(tile))));
}

export const OUTLINE_SIZE = 3 * PATTERN_WIDTH;

/** The thesis's three channels, column by column: whether there is a hole, the height of the wall, and the enemies. */
export function outlineOf(strip: Strip): Float32Array {
  return Float32Array.from(
    COLUMNS.flatMap((column) => {
      const floor = floorOf(strip, column);
      return [Number(floor === 0), floor / 6, countTiles(columnsOf(strip, column, 1), ENEMY)];
    }),
  );
}

/**
 * Three numbers by which patterns are ranked for the CGAN's three latents: their holes, their height, and their
 * contents, from rewards to enemies. Fractions order the ties by where those things lie.
 */
export function traitsOf(strip: Strip): number[] {
  const floors = COLUMNS.map((column) => floorOf(strip, column));
  const holes = sum(floors.map((floor, column) => (floor === 0 ? 1 + 2 ** column / 16 / PATTERN_WIDTH : 0)));
  let [enemies, treats, pipes] = [0, 0, 0];
  for (const [cell, tile] of strip.entries()) {
    if (tile === ENEMY) enemies += 1 + cell / 1000;
    else if (isPipe(tile)) pipes = 1;
    else if (tile !== EMPTY && tile !== GROUND && cell % HEIGHT >= ROOF_ROWS) treats += 1 + cell / 1000;
  }
  return [holes, Math.max(...floors) + massOf(strip) / 100, enemies > 0 ? enemies : pipes / 2 - treats];
}
