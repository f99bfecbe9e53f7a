/** The side of a tile, in pixels. */
export const TILE = 16;

// What a tile does, as bits.
export const SOLID = 1;
export const STOPS_LANDING = 2;
export const STOPS_RISING = 4;
/** Play can change it: a coin, a brick, or a block with something in it. */
export const CHANGEABLE = 8;
/** The start and the exit are set on such a tile. */
export const FLOOR = 16;
/** A body may come out of it when it scrolls into view. */
export const MARKER = 32;

export const ENEMY_SYMBOLS = 'EgGkKrRyY';

/** The bits of each symbol, by its character code. */
export const TRAITS = new Uint8Array(128);
for (const [symbols, traits] of [
  ['X#DS?@UQ!CLtT<>[]Bb*', SOLID | STOPS_LANDING | STOPS_RISING],
  ['%', STOPS_LANDING],
  ['12', STOPS_RISING],
  ['S?@UQ!CL12o', CHANGEABLE],
  ['X#DS?@UQ!C%tT<>[]B', FLOOR],
  [`${ENEMY_SYMBOLS}T`, MARKER],
] as const) {
  for (const symbol of symbols) TRAITS[symbol.charCodeAt(0)] |= traits;
}

export const EMPTY = '-'.charCodeAt(0);
export const COIN = 'o'.charCodeAt(0);
export const USED_BLOCK = 'D'.charCodeAt(0);

/** Whether a symbol can be stood on. */
export function givesFooting(symbol: string): boolean {
  return (TRAITS[symbol.charCodeAt(0)] & STOPS_LANDING) !== 0;
}

/** The column or row of a coordinate. It rounds toward zero, so the first tile outside counts as index 0. */
export function cellOf(pixels: number): number {
  return (pixels / 16) | 0;
}
