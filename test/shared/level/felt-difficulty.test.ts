import { feltOf } from '../../../src/shared/level/felt-difficulty.ts';

const spot = (column, damage) => ({ row: 12, column, kind: 'enemy', share: damage, damage });
const COLUMNS = [0, 28, 56, 84];

test('damage that follows the counted difficulty departs nowhere', () => {
  const felt = feltOf([spot(3, 0.5), spot(30, 1), spot(60, 1), spot(83, 1)], COLUMNS, [0.1, 0.2, 0.4]);
  expect(felt.map(({ damage }) => damage)).toEqual([0.5, 1, 2]);
  expect(felt.map(({ departure }) => departure)).toEqual([null, null, null]);
});

test('a segment that counts as easy but hurts is told from one that counts as hard and does not', () => {
  const felt = feltOf([spot(3, 1), spot(9, 1), spot(30, 1)], COLUMNS, [0.1, 0.3, 0.5]);
  expect(felt.map(({ departure }) => departure)).toEqual(['harder', null, 'easier']);
});

test('a narrow segment is measured over 28 columns, and one that was not passed is left out', () => {
  expect(feltOf([spot(3, 0.5), spot(20, 1)], [0, 14, 42], [0.2])).toEqual([
    { damage: 1, expected: 1, departure: null },
  ]);
});
