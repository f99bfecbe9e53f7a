import { encode } from 'fast-png';
import { levelPicture, pictureLayout } from '../art/level-picture.ts';
import type { Picture } from '../art/picture.ts';
import { InputError } from '../errors.ts';
import { extrasLost, type LevelFormat } from './level.ts';

const MAX_PIXELS = 2 ** 27;

export function encodePng({ width, height, data }: Picture): Uint8Array {
  return encode({ width, height, data });
}

export const png: LevelFormat = {
  id: 'png',
  title: 'PNG picture',
  extensions: ['png'],
  write(level, { name }) {
    const { width, height } = pictureLayout(level.rows);
    if (width * height > MAX_PIXELS) {
      throw new InputError(`${name}: a picture of ${width} x ${height} pixels is over the limit of 134 million pixels`);
    }
    return {
      data: encodePng(levelPicture(level.rows, level)),
      losses: ['the tiles as data: a picture cannot be opened again', ...extrasLost(level)],
    };
  },
};
