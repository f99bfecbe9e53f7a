import { playtest } from '../../../src/main/playtest/tester.ts';
import { joinColumns } from '../../../src/shared/level/rows.ts';
import { sum } from '../../../src/shared/numbers.ts';
import { describeWithShared } from '../../support/outside-data.ts';
import { corpusLevels, flat, gap, randomLevel, wall, withTile } from '../../support/platformer-levels.ts';

test('levels with nothing harmful score 0', () => {
  for (const rows of [flat(100), joinColumns([flat(10), wall(3), flat(10)])]) {
    expect(playtest(rows, { seed: 1 })).toMatchObject({ damage: 0, dangers: [], verdict: 'playable' });
  }
});

test('dangers lie in the gap and at the enemy, and add up to the damage', () => {
  const rows = joinColumns([flat(20), gap(6), withTile(flat(50), 12, 34, 'E')]);
  const { damage, dangers } = playtest(rows, { seed: 1, trials: 100 });
  const [holes, enemies] = ['hole', 'enemy'].map((kind) => dangers.filter((danger) => danger.kind === kind));
  expect(Math.min(holes.length, enemies.length)).toBeGreaterThan(0);
  expect(holes.filter(({ row, column }) => row !== 13 || column < 20 || column > 25)).toEqual([]);
  expect(enemies.filter(({ row, column }) => row < 11 || column < 52 || column > 60)).toEqual([]);
  const total = (list) => sum(list.map(({ count }) => count));
  expect(damage).toBeCloseTo((total(enemies) + 1.1 * total(holes)) / 100);
});

test('wider gaps and harder levels do more damage', () => {
  const damageOf = (rows) => playtest(rows, { seed: 1, trials: 60 }).damage;
  const [narrow, wide] = [2, 9].map((width) => damageOf(joinColumns([flat(20), gap(width), flat(10)])));
  expect(wide).toBeGreaterThan(narrow);
  expect(damageOf(randomLevel('hard', 80, 1))).toBeGreaterThan(2 * damageOf(randomLevel('easy', 80, 1)));
});

test('the seed decides the trials', () => {
  const rows = randomLevel('hard', 80, 1);
  expect(playtest(rows, { seed: 1 })).toEqual(playtest(rows, { seed: 1 }));
  expect(playtest(rows, { seed: 1 })).not.toEqual(playtest(rows, { seed: 2 }));
});

test('a level that cannot be passed says so', () => {
  const result = playtest(joinColumns([flat(20), wall(8), flat(10)]), { seed: 1, budget: 5000 });
  expect(result).toMatchObject({ verdict: 'unknown', spot: { row: 12, column: 19 } });
});

describeWithShared('on the corpus', () => {
  test("the damage is of the order of the thesis's Table 6.2", () => {
    const results = corpusLevels()
      .filter(({ name }) => /1-1|1-2|2-1|4-1|5-1|6-1|6-2|8-1/.test(name))
      .map(({ rows }) => playtest(rows, { seed: 7 }));
    for (const [kind, published] of [
      ['enemyDamage', 21.7],
      ['holeDamage', 16.4],
    ]) {
      expect(Math.abs(Math.log2(sum(results.map((result) => result[kind])) / published))).toBeLessThan(1);
    }
  });
});
