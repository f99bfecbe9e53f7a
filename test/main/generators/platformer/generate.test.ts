import { RANDOM_PROPOSER } from '../../../../src/main/generators/platformer/designer.ts';
import {
  generateLevel,
  loadPlatformerModels,
  nextLiveSegment,
} from '../../../../src/main/generators/platformer/index.ts';
import { measureLevels } from '../../../../src/main/generators/platformer/measure-levels.ts';
import { measureHalvedPace } from '../../../../src/main/generators/platformer/measure-live.ts';
import { readCorpus } from '../../../../src/main/generators/segments/corpus.ts';
import { stripOf } from '../../../../src/main/generators/segments/strip.ts';
import { finishes, replay } from '../../../../src/shared/games/platformer/replay.ts';
import { difficultyOf } from '../../../../src/shared/level/difficulty.ts';
import { joinColumns, sliceColumns } from '../../../../src/shared/level/rows.ts';
import { PLAYER_NAMES, PLAYER_PACES } from '../../../../src/shared/players.ts';
import { curveOf, referenceCurve, waveCurve } from '../../../support/curves.ts';
import { describeWithShared, sharedPath } from '../../../support/outside-data.ts';
import { wall } from '../../../support/platformer-levels.ts';

const models = await loadPlatformerModels();
const request = { curve: waveCurve(40), player: 'regular', method: 'studio', seed: 1 };

test.each(['studio', 'paper'])("%s's times are those of its own replay, and cover the song", (method) => {
  const { rows, segments, buttons } = generateLevel(models, { ...request, method });
  const ticks = replay(rows, buttons);
  expect(ticks.at(-1).status).toBe('win');
  for (const { column, width, difficulty, startSeconds } of segments.slice(1)) {
    expect(startSeconds).toBeCloseTo(0.03 * (ticks.findIndex(({ x }) => x >= 16 * column) + 1), 5);
    expect(difficulty).toBe(difficultyOf(sliceColumns(rows, column, width)));
  }
  expect(segments.at(-1).startSeconds).toBeLessThan(40);
  expect(segments.at(-1).endSeconds).toBeGreaterThan(39);
});

test('a seed gives one level, and progress adds up to it', () => {
  const pieces = [];
  const level = generateLevel(models, request, ({ index, rows }) => pieces.splice(index, Infinity, rows));
  expect(generateLevel(models, request)).toEqual(level);
  expect(joinColumns(pieces)).toEqual(level.rows);
  expect(generateLevel(models, { ...request, seed: 2 }).rows).not.toEqual(level.rows);
});

test.each([
  ['no hazards', curveOf(20, () => 0)],
  ['the greatest difficulty', curveOf(20, () => 1)],
  ['a moment', curveOf(0.1, () => 0.5)],
])('a curve of %s gives a level that can be finished', (_, curve) => {
  const { rows, buttons, notes } = generateLevel(models, { ...request, curve });
  expect([finishes(rows, buttons), notes]).toEqual([true, []]);
});

test('hazards lean to the loud part of their own stretch of music', () => {
  const leanOf = (loudFirst) => {
    const curve = curveOf(88, (time) => (time % 5.5 < 2.75 === loudFirst ? 0.4 : 0.25));
    const { rows, segments } = generateLevel(models, { ...request, curve });
    return segments.reduce(
      (lean, { column }) =>
        lean + difficultyOf(sliceColumns(rows, column, 14)) - difficultyOf(sliceColumns(rows, column + 14, 14)),
      0,
    );
  };
  expect(leanOf(true) - leanOf(false)).toBeGreaterThan(2);
});

test('models that make only walls still give a level that can be finished, and say so', () => {
  const booster = Object.assign(Object.create(models.booster), {
    decode: (latents) => latents.map(() => stripOf(wall(8, 28))),
  });
  const { rows, buttons, notes } = generateLevel({ ...models, booster }, { ...request, segmentCount: 2 });
  expect(finishes(rows, buttons)).toBe(true);
  expect(notes.join()).toMatch(/open ground/);
});

test('a live level follows a player who halves its pace better than one made in advance', () => {
  const { live, inAdvance } = measureHalvedPace(models, waveCurve(200, 70), 1);
  expect(live).toBeLessThan(0.65 * inAdvance);
});

test('one long pause does not throw live generation off', () => {
  const { rows } = generateLevel(models, { ...request, segmentCount: 1 });
  const recent = [0, 3, 6, 9, 59].map((startSeconds) => ({ rows, target: 0.3, startSeconds }));
  const curve = curveOf(120, (time) => (time < 70 ? 0.15 : 0.6));
  const live = { curve, player: 'regular', seed: 1, index: 5, recent, nowSeconds: 59, progress: 0 };
  expect(nextLiveSegment(models, live).target).toBeCloseTo(0.15, 1);
});

describeWithShared('on the reference curves', () => {
  test.each(PLAYER_NAMES)('studio meets its measures for %s', async (player) => {
    const { levels } = await readCorpus(sharedPath('vglc'));
    const trial = { curve: referenceCurve('Ginseng'), player, method: 'studio', runs: 2, segmentCount: 14 };
    const measured = measureLevels(models, trial, 7, levels);
    expect(measured.overall - measured.floor).toBeLessThan(0.01);
    expect(measured).toMatchObject({ finished: 1, repeats: 0, halfPipes: 0, floatingEnemies: 0 });
    expect(measured.diversity).toBeGreaterThan(0.1);
    expect(measured.copies).toBeLessThan(0.1);
    expect(measured.oddSpots).toBeLessThan(0.08);
    expect(measured.tilesChanged).toBeLessThan(0.02);
    expect(Math.abs(measured.pace / PLAYER_PACES[player] - 1)).toBeLessThan(0.15);
  });

  test('paper matches the published error, which random latents do not come near', () => {
    const trial = {
      curve: referenceCurve('Ginseng'),
      player: 'speedrunner',
      method: 'paper',
      runs: 3,
      segmentCount: 50,
    };
    expect(measureLevels(models, trial, 7).overall).toBeLessThan(0.0493);
    expect(measureLevels({ ...models, designer: RANDOM_PROPOSER }, { ...trial, runs: 1 }, 7).overall).toBeGreaterThan(
      0.15,
    );
  });
});
