import { type Rows, widthOf } from '../level/rows.ts';
import { range } from '../numbers.ts';
import { PALETTE } from './palette.ts';
import { blankPicture, fillRect, type Picture } from './picture.ts';

export const TILE_SIZE = 16;

/** Art as text: one letter of the palette per pixel, and a dot where it is clear. */
export type Drawing = Rows;

export const CLEAR = '.';
export const INK = 'k';

/** Rows are parted by any white space. */
export function drawing(text: string): Drawing {
  return text.trim().split(/\s+/);
}

export function painted(letterAt: (x: number, y: number) => string, width = TILE_SIZE, height = TILE_SIZE): Drawing {
  return range(height).map((y) => range(width).reduce((row, x) => row + letterAt(x, y), ''));
}

export const BLANK = painted(() => CLEAR);

const letterOf = (art: Drawing, x: number, y: number): string => art[y]?.[x] ?? CLEAR;

/** Lays `top` over `base`: centred, unless a place is given. */
export function over(
  base: Drawing,
  top: Drawing,
  left = Math.floor((widthOf(base) - widthOf(top)) / 2),
  down = Math.floor((base.length - top.length) / 2),
): Drawing {
  const letterAt = (x: number, y: number): string => {
    const letter = letterOf(top, x - left, y - down);
    return letter === CLEAR ? base[y][x] : letter;
  };
  return painted(letterAt, widthOf(base), base.length);
}

/** Stands a drawing on the bottom of a tile, or of `base`. */
export function standing(art: Drawing, base = BLANK): Drawing {
  return over(base, art, undefined, base.length - art.length);
}

/** Adds a line of ink all round, which makes it two pixels wider and taller. */
export function outlined(art: Drawing): Drawing {
  const filled = (x: number, y: number): boolean => letterOf(art, x - 1, y - 1) !== CLEAR;
  const letterAt = (x: number, y: number): string => {
    if (filled(x, y)) return art[y - 1][x - 1];
    return filled(x - 1, y) || filled(x + 1, y) || filled(x, y - 1) || filled(x, y + 1) ? INK : CLEAR;
  };
  return painted(letterAt, widthOf(art) + 2, art.length + 2);
}

/** An outlined drawing from text. */
export function figure(text: string): Drawing {
  return outlined(drawing(text));
}

export function mirrored(art: Drawing): Drawing {
  return art.map((row) => [...row].reverse().join(''));
}

/** Swaps each letter of `from` for the letter at the same place in `to`. */
export function recoloured(art: Drawing, from: string, to: string): Drawing {
  return art.map((row) => Array.from(row, (letter) => to[from.indexOf(letter)] ?? letter).join(''));
}

export function pictureOf(art: Drawing): Picture {
  const picture = blankPicture(widthOf(art), art.length);
  art.forEach((row, y) => {
    if (row.length !== picture.width) throw new RangeError(`Ragged drawing at ${row}`);
    for (let x = 0; x < row.length; x++) {
      if (row[x] !== CLEAR) fillRect(picture, { x, y, width: 1, height: 1 }, PALETTE[row[x]]);
    }
  });
  return picture;
}
