import {
  findAlternatives,
  generateLevel,
  loadPlatformerModels,
  morphSteps,
} from '../../../../src/main/generators/platformer/index.ts';
import { pairDistances } from '../../../../src/main/generators/variety/varied-picks.ts';
import { solve } from '../../../../src/main/playtest/solver.ts';
import { difficultyOf } from '../../../../src/shared/level/difficulty.ts';
import { joinColumns, sliceColumns, tileDistance, withColumns } from '../../../../src/shared/level/rows.ts';
import { mean, range } from '../../../../src/shared/numbers.ts';
import { requestFor, waveCurve } from '../../../support/curves.ts';
import { describeWithShared } from '../../../support/outside-data.ts';
import { corpusLevels, flat, fromBottom } from '../../../support/platformer-levels.ts';

const curve = waveCurve(33);
const models = await loadPlatformerModels();
const level = generateLevel(models, { curve, player: 'regular', method: 'studio', seed: 1, segmentCount: 6 });

const find = (rows, chosen, more) =>
  findAlternatives(models, requestFor(rows, chosen, { count: 6, variety: 0.5, ...more }));
const isPlayable = (rows, column, piece) => solve(withColumns(rows, column, piece)).verdict === 'playable';

function expectSixGood(rows, index, target, more) {
  const { alternatives, column, notes } = find(rows, [index], more);
  expect([alternatives.length, notes]).toEqual([6, []]);
  const all = [sliceColumns(rows, column, 28), ...alternatives.map((one) => one.rows)];
  expect(Math.min(...pairDistances(all, tileDistance))).toBeGreaterThanOrEqual(20);
  for (const one of alternatives) {
    expect(Math.abs(difficultyOf(one.rows) - target)).toBeLessThanOrEqual(0.05);
    expect(one).toMatchObject({ difficulty: difficultyOf(one.rows), distance: tileDistance(one.rows, all[0]) });
    expect(isPlayable(rows, column, one.rows)).toBe(true);
  }
}

test.each([0, 3, 5])('segment %i of a generated level has six good ones', (index) => {
  expectSixGood(level.rows, index, level.segments[index].difficulty);
});

test('more variety gives more distance', () => {
  const [close, middle, wild] = [0, 0.5, 1].map((variety) =>
    mean(find(level.rows, [2], { variety }).alternatives.map(({ distance }) => distance)),
  );
  expect(middle).toBeGreaterThan(close + 10);
  expect(wild).toBeGreaterThan(middle + 10);
});

test('with a curve they follow the music, not what is there', () => {
  const flipped = { ...curve, difficulty: curve.difficulty.map((value) => 0.66 - value) };
  for (const { difficulty } of find(level.rows, [3], { curve: flipped, variety: 0.8 }).alternatives)
    expect(difficulty).toBeLessThan(0.2);
});

test('more like this stays near its pick', () => {
  const [{ rows: around }] = find(level.rows, [2], { variety: 1 }).alternatives;
  const { alternatives } = find(level.rows, [2], { variety: 0.1, around });
  expect(alternatives).toHaveLength(6);
  expect(mean(alternatives.map(({ rows }) => tileDistance(rows, around)))).toBeLessThan(30);
});

test('when pins leave too little room it gives fewer, and says so', () => {
  const pins = range(14 * 27).map((cell) => ({ row: cell % 14, column: 56 + Math.floor(cell / 14) }));
  expect(find(level.rows, [2], { pins })).toMatchObject({
    alternatives: [],
    notes: [expect.stringMatching(/Found 0 of the 6/)],
  });
});

test('alternatives for a range keep the locks and pins within it', () => {
  const pins = range(14).map((row) => ({ row, column: 40 }));
  const { alternatives, column } = find(level.rows, [1, 3], { pins, curve, count: 3, variety: null });
  expect(alternatives).toHaveLength(3);
  for (const { rows } of alternatives) {
    expect(sliceColumns(rows, 28, 28)).toEqual(sliceColumns(level.rows, 56, 28));
    expect(sliceColumns(rows, 12, 1)).toEqual(sliceColumns(level.rows, 40, 1));
    expect(isPlayable(level.rows, column, rows)).toBe(true);
  }
  expect(alternatives[2].distance).toBeGreaterThan(alternatives[0].distance);
});

test("the thesis's DAGP picks by Q-value, which lands near the target", () => {
  const { alternatives } = find(level.rows, [3], { method: 'paper' });
  expect(mean(alternatives.map(({ difficulty }) => Math.abs(difficulty - level.segments[3].difficulty)))).toBeLessThan(
    0.15,
  );
});

test('a morph leads from one pick to the other through levels that can be finished', () => {
  const [from, to] = find(level.rows, [2], { variety: 1 }).alternatives.map(({ rows }) => rows);
  const steps = morphSteps(models, requestFor(level.rows, [2], { from, to })).map(({ rows }) => rows);
  expect([steps[0], steps.at(-1)]).toEqual([from, to]);
  expect(steps.length).toBeGreaterThan(5);
  const left = steps.map((rows) => tileDistance(rows, to));
  expect(left).toEqual(left.toSorted((a, b) => b - a));
  expect(steps.filter((rows) => !isPlayable(level.rows, 56, rows))).toEqual([]);
});

describeWithShared('corpus levels', () => {
  test.each([
    ['1-1', 1],
    ['1-2', 2],
    ['1-3', 2],
    ['5-1', 3],
    ['8-1', 6],
  ])('segment of %s has six good ones', (name, index) => {
    const { rows } = corpusLevels().find((one) => one.name.includes(name));
    expectSixGood(rows, index, difficultyOf(sliceColumns(rows, 28 * index, 28)));
  });
});

test.each([
  [10, 6],
  [6, 6],
  [3, 6],
  [2, 6],
  [1, 3],
])('a last segment of %i columns has %i that differ and can be finished', (width, count) => {
  const rows = flat(56 + width);
  const { alternatives } = find(rows, [2], { count });
  expect(new Set([flat(width), ...alternatives.map((one) => one.rows)].map(String)).size).toBe(count + 1);
  for (const one of alternatives) expect(isPlayable(rows, 56, one.rows)).toBe(true);
});

test('a hanging pipe that reaches into the next segment does not count against them', () => {
  const hanging = fromBottom('XX', '[]', '[]', '[]', '<>', '--', '--', '--', 'XX');
  expect(find(joinColumns([flat(55), hanging, flat(27)]), [1]).alternatives).toHaveLength(6);
});
