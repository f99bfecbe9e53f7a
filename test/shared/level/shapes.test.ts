import { CANNON, floodFrom, lineBetween, objectAt, PIPE, wholeObjectAt } from '../../../src/shared/level/shapes.ts';

const drawn = (rows, cells, tile) =>
  rows.map((text, row) =>
    Array.from(text, (old, column) => {
      const cell = cells.find((each) => each.row === row && each.column === column);
      return cell ? (tile ?? cell.tile) : old;
    }).join(''),
  );

test('pipes and cannons reach down to what they can stand on, and stay inside the level', () => {
  const rows = ['-----', '-----', '----X', 'XX-XX'];
  expect(drawn(rows, objectAt(rows, PIPE, { row: 0, column: 0 }))).toEqual(['<>---', '[]---', '[]--X', 'XX-XX']);
  expect(drawn(rows, objectAt(rows, PIPE, { row: 0, column: 4 }))).toEqual(['---<>', '---[]', '----X', 'XX-XX']);
  expect(drawn(rows, objectAt(rows, CANNON, { row: 1, column: 2 }))).toEqual(['-----', '--B--', '--b-X', 'XXbXX']);
});

test('any part of a pipe leads to all of it, and not to its neighbours', () => {
  const rows = ['<>--', '[]<>', '<>[]', '[][]'];
  expect(drawn(rows, wholeObjectAt(rows, { row: 3, column: 1 }), '.')).toEqual(['<>--', '[]<>', '..[]', '..[]']);
  expect(drawn(rows, wholeObjectAt(rows, { row: 1, column: 2 }), '.')).toEqual(['<>--', '[]..', '<>..', '[]..']);
});

test('a fill stops at other tiles and at its bounds', () => {
  const rows = ['--X---', '-X----'];
  const bounds = { row: 0, column: 0, width: 5, height: 2 };
  expect(drawn(rows, floodFrom(rows, { row: 0, column: 3 }, bounds), 'o')).toEqual(['--Xoo-', '-Xooo-']);
});

test('a line has no holes', () => {
  const line = lineBetween({ row: 1, column: 4 }, { row: 0, column: 0 });
  expect(drawn(['-----', '-----'], line, 'X')).toEqual(['XX---', '--XXX']);
});
