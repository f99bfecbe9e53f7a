import { SEGMENT_HEIGHT } from '../../../shared/level/difficulty.ts';
import { type Rows, widthOf } from '../../../shared/level/rows.ts';
import { range } from '../../../shared/numbers.ts';

/**
 * Fourteen rows of a platformer as the models see them: one tile number per cell, column after column, each from the
 * top. In this order a stretch of columns is a subarray, and joining is concatenation.
 */
export type Strip = Uint8Array;

export const HEIGHT = SEGMENT_HEIGHT;
export const GROUND_ROW = HEIGHT - 1;

/** The VGLC's symbols by tile number. Cannons come last, so that a model without them just has fewer classes. */
export const SYMBOLS = '-XS?QE<>[]oBb';
export const [
  EMPTY,
  GROUND,
  BRICK,
  ENEMY,
  PIPE_TOP_LEFT,
  PIPE_TOP_RIGHT,
  PIPE_LEFT,
  PIPE_RIGHT,
  COIN,
  CANNON,
  CANNON_BASE,
] = [...'-XSE<>[]oBb'].map((symbol) => SYMBOLS.indexOf(symbol));
export const TILES_WITHOUT_CANNONS = CANNON;

/** The Mario AI Framework's further symbols, under the nearest VGLC one. Any other symbol is empty space. */
const ALIASES: Readonly<Record<string, string>> = { X: '#D%tT', S: 'CLU', '?': '@', Q: '!', E: 'gGkKrRyY', B: '*' };

const TILE_OF_CODE = new Uint8Array(128);
for (const [tile, symbol] of [...SYMBOLS].entries()) {
  for (const same of symbol + (ALIASES[symbol] ?? '')) TILE_OF_CODE[same.charCodeAt(0)] = tile;
}

/** Reads the 14 rows from `topRow` down; those outside the grid are empty. */
export function stripOf(rows: Rows, topRow = rows.length - HEIGHT): Strip {
  const strip = new Uint8Array(widthOf(rows) * HEIGHT);
  for (let row = 0; row < HEIGHT; row++) {
    const text = rows[topRow + row] ?? '';
    for (let column = 0; column < text.length; column++) {
      strip[column * HEIGHT + row] = TILE_OF_CODE[text.charCodeAt(column)];
    }
  }
  return strip;
}

export function rowsOf(strip: Strip): string[] {
  return range(HEIGHT).map((row) => {
    let text = '';
    for (let cell = row; cell < strip.length; cell += HEIGHT) text += SYMBOLS[strip[cell]];
    return text;
  });
}

export function columnCount(strip: Strip): number {
  return strip.length / HEIGHT;
}

/** A view, not a copy. */
export function columnsOf(strip: Strip, column: number, width: number): Strip {
  return strip.subarray(column * HEIGHT, (column + width) * HEIGHT);
}

export function joinStrips(strips: readonly Strip[]): Strip {
  const whole = new Uint8Array(strips.reduce((length, strip) => length + strip.length, 0));
  let offset = 0;
  for (const strip of strips) {
    whole.set(strip, offset);
    offset += strip.length;
  }
  return whole;
}

/** The number of cells in which two strips differ. */
export function stripDistance(first: Strip, second: Strip): number {
  let distance = 0;
  for (let cell = 0; cell < first.length; cell++) if (first[cell] !== second[cell]) distance++;
  return distance;
}

/** Whether two strips differ in at most `limit` cells; quick when they do not. */
export function isWithin(first: Strip, second: Strip, limit: number): boolean {
  let distance = 0;
  for (let cell = first.length - 1; cell >= 0; cell--)
    if (first[cell] !== second[cell] && ++distance > limit) return false;
  return true;
}

export function isSolid(tile: number): boolean {
  return tile !== EMPTY && tile !== ENEMY && tile !== COIN;
}

export function isPipe(tile: number): boolean {
  return tile >= PIPE_TOP_LEFT && tile <= PIPE_RIGHT;
}

export function isGap(strip: Strip, column: number): boolean {
  const ground = column * HEIGHT + GROUND_ROW;
  return !isSolid(strip[ground]) && !isSolid(strip[ground - 1]);
}

export function countTiles(strip: Strip, tile: number): number {
  let count = 0;
  for (let cell = 0; cell < strip.length; cell++) if (strip[cell] === tile) count++;
  return count;
}

/** Enemies plus gap columns: OPARL's difficulty before it is divided by the width. */
export function countHazards(strip: Strip): number {
  let hazards = countTiles(strip, ENEMY);
  for (let column = 0; column < columnCount(strip); column++) if (isGap(strip, column)) hazards++;
  return hazards;
}

export function stripDifficulty(strip: Strip): number {
  return countHazards(strip) / columnCount(strip);
}

/** Whether a body could stand in this cell. */
export function hasFooting(strip: Strip, cell: number): boolean {
  return cell % HEIGHT < GROUND_ROW && !isSolid(strip[cell]) && isSolid(strip[cell + 1]);
}

/** The highest that a jump rises, in tiles. */
export const HIGHEST_JUMP = 4;

/** Whether the ground anywhere rises by more than a jump, so that the way on depends on finding a perch. */
export function hasCliff(strip: Strip): boolean {
  for (let column = 0, before = 1; column < columnCount(strip); column++) {
    let height = 0;
    while (height < HEIGHT && isSolid(strip[column * HEIGHT + GROUND_ROW - height])) height++;
    if (height > before + HIGHEST_JUMP) return true;
    if (height > 0) before = height;
  }
  return false;
}

const SKY_ROWS = 3;

/** The columns with something solid right at the top, as underground levels have. */
export function countRoofedColumns(strip: Strip): number {
  let roofed = 0;
  for (let top = 0; top < strip.length; top += HEIGHT) if (strip.subarray(top, top + SKY_ROWS).some(isSolid)) roofed++;
  return roofed;
}
