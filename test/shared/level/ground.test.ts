import { groundRowOf, modelBand, withModelBand } from '../../../src/shared/level/ground.ts';
import { joinColumns } from '../../../src/shared/level/rows.ts';
import { flat, gap, wall } from '../../support/platformer-levels.ts';

const level = joinColumns([flat(6), gap(2), wall(3), flat(4)]);
const [sky, ground] = [level[0], level[13]];

test.each([
  ['14 rows', level, 13],
  ['16 rows with thick ground', [sky, ...level, ground], 14],
  ['a tall level with deep ground', [sky, sky, sky, ...level, ground, ground, ground], 16],
  ['a low level', level.slice(4), 9],
  ['ground above an empty row', [...level, sky], 13],
])('models see the same band of %s', (_, rows, groundRow) => {
  expect(groundRowOf(rows)).toBe(groundRow);
  expect(modelBand(rows)).toEqual(level);
  expect(withModelBand(rows, level)).toEqual(rows);
});

test('a band is written back between the rows outside it', () => {
  const coins = 'o'.repeat(14);
  expect(withModelBand([coins, ...level, ground], flat(14))).toEqual([coins, ...flat(14), ground]);
});

test('a level without ground has it in the bottom row', () => {
  expect(groundRowOf(Array(16).fill(sky))).toBe(15);
});
