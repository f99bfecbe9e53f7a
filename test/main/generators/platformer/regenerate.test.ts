import {
  generateLevel,
  loadPlatformerModels,
  regenerateLevel,
} from '../../../../src/main/generators/platformer/index.ts';
import { finishes } from '../../../../src/shared/games/platformer/replay.ts';
import { difficultyOf } from '../../../../src/shared/level/difficulty.ts';
import { findProblems } from '../../../../src/shared/level/problems.ts';
import { joinColumns, sliceColumns, tileDistance } from '../../../../src/shared/level/rows.ts';
import { range } from '../../../../src/shared/numbers.ts';
import { Random } from '../../../../src/shared/random.ts';
import { requestFor, waveCurve } from '../../../support/curves.ts';
import { describeWithShared } from '../../../support/outside-data.ts';
import { corpusLevels, flat, fromBottom, gap, wall, withTile } from '../../../support/platformer-levels.ts';

const curve = waveCurve(33);
const models = await loadPlatformerModels();
const level = generateLevel(models, { curve, player: 'regular', method: 'studio', seed: 1, segmentCount: 6 });
const segmentOf = (rows, index) => sliceColumns(rows, 28 * index, 28);

test.each(range(8))('locked segments and pins hold, and the rest is new (seed %i)', (seed) => {
  const random = new Random(seed);
  const chosen = range(6).filter(() => random.chance(0.6));
  const pins = range(12).map(() => ({ row: 3 + random.below(11), column: random.below(168) }));
  const painted = pins
    .slice(0, 4)
    .reduce(
      (rows, { row, column }) => (row < 9 ? withTile(rows, row, column, random.pick([...'o?k'])) : rows),
      level.rows,
    );
  const method = seed === 0 ? 'paper' : 'studio';
  const { rows, buttons } = regenerateLevel(models, requestFor(painted, chosen, { pins, curve, seed, method }));
  for (const { row, column } of pins) expect(rows[row][column]).toBe(painted[row][column]);
  for (const index of range(6))
    expect(tileDistance(segmentOf(rows, index), segmentOf(painted, index)) > 0).toBe(chosen.includes(index));
  expect(method === 'paper' || finishes(rows, buttons)).toBe(true);
});

test('without a curve each segment keeps its own difficulty', () => {
  const { segments } = regenerateLevel(models, requestFor(level.rows, range(6)));
  for (const [index, { difficulty }] of segments.entries())
    expect(difficulty).toBeCloseTo(level.segments[index].difficulty, 1);
});

test('a pinned pipe stays whole', () => {
  const pipe = fromBottom('<>', '[]', 'XX');
  const pins = [11, 12].flatMap((row) => [40, 41].map((column) => ({ row, column })));
  const { rows, buttons } = regenerateLevel(
    models,
    requestFor(joinColumns([flat(40), pipe, flat(42)]), range(3), { pins }),
  );
  expect([findProblems(rows), finishes(rows, buttons)]).toEqual([[], true]);
});

test.each([0, 1])('a pipe across the border of new segment %i and a kept one stays whole', (index) => {
  const source = joinColumns([flat(27), fromBottom('<>', '[]', 'XX'), flat(27)]);
  const { rows, buttons } = regenerateLevel(models, requestFor(source, [index]));
  expect([findProblems(rows), finishes(rows, buttons)]).toEqual([[], true]);
});

test('a new segment leads up to a locked one that starts high', () => {
  const { rows, buttons } = regenerateLevel(models, requestFor(joinColumns([flat(56), wall(6, 28)]), [0, 1]));
  expect(finishes(rows, buttons)).toBe(true);
});

test('locked content that cannot be passed is named and left, and the rest is still made', () => {
  const blocked = joinColumns([flat(35), gap(15), flat(34)]);
  const { rows, buttons, notes } = regenerateLevel(models, requestFor(blocked, [0, 2]));
  expect(segmentOf(rows, 1)).toEqual(segmentOf(blocked, 1));
  for (const index of [0, 2]) expect(segmentOf(rows, index)).not.toEqual(segmentOf(blocked, index));
  expect(buttons).toEqual([]);
  expect(notes.join()).toMatch(/locked segment 2, at column (3|4)\d/);
});

test('a pinned wall that cannot be passed is named and left', () => {
  const blocked = joinColumns([flat(14), wall(13, 1), flat(13)]);
  const { rows, notes } = regenerateLevel(
    models,
    requestFor(blocked, [0], { pins: range(14).map((row) => ({ row, column: 14 })) }),
  );
  expect(sliceColumns(rows, 14, 1)).toEqual(wall(13, 1));
  expect(notes.join()).toMatch(/cannot be finished.*segment 1/);
});

test('start and exit marks stay', () => {
  const marked = withTile(withTile(flat(56), 12, 2, 'M'), 12, 54, 'F');
  const { rows, buttons } = regenerateLevel(models, requestFor(marked, [0, 1]));
  expect([rows[12][2], rows[12][54], finishes(rows, buttons)]).toEqual(['M', 'F', true]);
});

describeWithShared('corpus levels', () => {
  test.each([
    ['Super Mario Bros', 'mario-1-3.txt'],
    ['Super Mario Bros 2 (Japan)', 'SuperMarioBros2(J)-World1-1.txt'],
    ['Super Mario Bros 2 (Japan)', 'SuperMarioBros2(J)-World4-1.txt'],
  ])('%s, %s keeps its size, its kept segment and a way through', (game, file) => {
    const source = corpusLevels(game).find(({ name }) => name === file).rows;
    const chosen = range(Math.ceil(source[0].length / 28)).filter((index) => index !== 1);
    const { rows, buttons } = regenerateLevel(models, requestFor(source, chosen));
    expect([rows.length, rows[0].length]).toEqual([source.length, source[0].length]);
    expect(segmentOf(rows, 1)).toEqual(segmentOf(source, 1));
    expect(finishes(rows, buttons)).toBe(true);
    if (source.length === 14) expect(difficultyOf(rows)).toBeCloseTo(difficultyOf(source), 1);
    if (source.length === 15) expect(rows[14]).toBe(source[14]);
  });
});
