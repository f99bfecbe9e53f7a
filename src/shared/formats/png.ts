import { encode } from 'fast-png';
import { levelPicture } from '../art/level-picture.ts';
import type { Picture } from '../art/picture.ts';
import { extrasLost, type LevelFormat } from './level.ts';

export function encodePng({ width, height, data }: Picture): Uint8Array {
  return encode({ width, height, data });
}

export const png: LevelFormat = {
  id: 'png',
  title: 'PNG picture',
  extensions: ['png'],
  write: (level) => ({
    data: encodePng(levelPicture(level.rows, level)),
    losses: ['tiles that can be read back', ...extrasLost(level)],
  }),
};
