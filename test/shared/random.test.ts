import { mean, standardDeviation } from '../../src/shared/numbers.ts';
import { deriveSeed, Random } from '../../src/shared/random.ts';

test('a seed fixes the sequence, and a saved state continues it', () => {
  const [first, second] = [new Random(7), new Random(7)];
  expect(first.normals(5)).toEqual(second.normals(5));
  expect(new Random(first.state).next()).toBe(second.next());
  expect(new Random(8).next()).not.toBe(new Random(7).next());
});

test('normal numbers have the right moments', () => {
  const values = new Random(1).normals(20_000);
  expect(mean(values)).toBeCloseTo(0, 1);
  expect(standardDeviation(values)).toBeCloseTo(1, 1);
});

test('derived seeds tell paths and large seeds apart', () => {
  const seeds = [deriveSeed(1, 1, 23), deriveSeed(1, 12, 3), deriveSeed(2, 1, 23), deriveSeed(2 ** 32 + 1, 1, 23)];
  expect(new Set(seeds).size).toBe(4);
});
