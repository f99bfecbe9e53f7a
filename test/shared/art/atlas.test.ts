import { cellRect, NO_CELL, tileAtlas } from '../../../src/shared/art/atlas.ts';
import { levelPicture } from '../../../src/shared/art/level-picture.ts';
import { shrunk } from '../../../src/shared/art/picture.ts';
import { spriteFrame, spriteSheet } from '../../../src/shared/art/sprites.ts';
import { TILE_SETS } from '../../../src/shared/level/tile-sets.ts';
import { range } from '../../../src/shared/numbers.ts';
import { Random } from '../../../src/shared/random.ts';

const pixelsOf = (picture, { x, y, width, height }) =>
  range(height).flatMap((row) => [...new Uint32Array(picture.data.buffer, ((y + row) * picture.width + x) * 4, width)]);

describe.each(Object.keys(TILE_SETS))('the %s atlas', (game) => {
  const atlas = tileAtlas(game);
  const { tiles, empty } = TILE_SETS[game];

  test('has something to show for every tile', () => {
    const shows = ({ symbol }) => pixelsOf(atlas.picture, cellRect(atlas.cellOf(symbol))).some(Boolean);
    expect(tiles.filter((tile) => tile.symbol !== empty && !shows(tile))).toEqual([]);
  });

  test('picks a cell of the same symbol in any surroundings', () => {
    const random = new Random(1);
    const rows = range(40).map(() => Array.from({ length: 40 }, () => random.pick(tiles).symbol).join(''));
    const shown = (row, column) => {
      const cell = atlas.cellAt(rows, row, column);
      return cell === NO_CELL ? empty : atlas.symbols[cell];
    };
    expect(range(40).map((row) => range(40).reduce((text, column) => text + shown(row, column), ''))).toEqual(rows);
  });
});

const lookOf = (rows, row, column) => {
  const atlas = tileAtlas('mario');
  return pixelsOf(atlas.picture, cellRect(atlas.cellAt(rows, row, column)));
};

test('ground has turf only where it is open above, and an edge only where it ends', () => {
  expect(lookOf(['---', 'XXX'], 1, 1)).not.toEqual(lookOf(['-X-', 'XXX'], 1, 1));
  expect(lookOf(['---', 'XXX'], 1, 1).every(Boolean)).toBe(true);
  expect(lookOf(['---', 'XX-'], 1, 1)[15]).toBe(0);
});

test('a Mario AI pipe looks like the VGLC pipe that it stands for', () => {
  const looks = (rows) => [0, 1].flatMap((row) => [1, 2, 3, 4].map((column) => lookOf(rows, row, column)));
  expect(looks(['-tttt-', '-tttt-'])).toEqual(looks(['-<><>-', '-[][]-']));
});

test('every sprite has frames, and running moves', () => {
  const { picture, frames } = spriteSheet();
  const visible = (rects) => rects.length > 0 && rects.every((rect) => pixelsOf(picture, rect).some(Boolean));
  expect(Object.keys(frames).filter((name) => !visible(frames[name]))).toEqual([]);
  const [first, second] = [0, 3].map((tick) => pixelsOf(picture, spriteFrame('player-big-run', tick)));
  expect(first).not.toEqual(second);
});

test('a long level wraps into strips', () => {
  const rowsOf = (columns) => Array(14).fill('X'.repeat(columns));
  expect(levelPicture(rowsOf(28), { game: 'mario' })).toMatchObject({ width: 28 * 16, height: 14 * 16 });
  expect(levelPicture(rowsOf(300), { game: 'mario' })).toMatchObject({ width: 112 * 16, height: 3 * 14 * 16 + 2 * 8 });
});

test('a shrunk picture keeps the middle pixel of each square', () => {
  const data = new Uint8ClampedArray(Uint32Array.from(range(16)).buffer);
  expect([...new Uint32Array(shrunk({ width: 4, height: 4, data }, 2).data.buffer)]).toEqual([5, 7, 13, 15]);
});
