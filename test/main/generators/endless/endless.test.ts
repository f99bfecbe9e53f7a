import { EndlessEnvironments } from '../../../../src/main/generators/endless/environments.ts';
import { measureResampling, measureStudio } from '../../../../src/main/generators/endless/evaluate.ts';
import { experiencesOf } from '../../../../src/main/generators/endless/experience.ts';
import { generateStretch, nextEndlessSegment } from '../../../../src/main/generators/endless/generate.ts';
import { loadEndlessModels, normalLatent } from '../../../../src/main/generators/endless/models.ts';
import { stripOf } from '../../../../src/main/generators/segments/strip.ts';
import { solve } from '../../../../src/main/playtest/solver.ts';
import { joinColumns } from '../../../../src/shared/level/rows.ts';
import { FUN_BAND } from '../../../../src/shared/level/streams.ts';
import { mean, range } from '../../../../src/shared/numbers.ts';
import { Random } from '../../../../src/shared/random.ts';
import { wall } from '../../../support/platformer-levels.ts';

const models = await loadEndlessModels();
const request = { segmentCount: 30, method: 'studio', seed: 1, band: FUN_BAND, resampling: 'random' };

test('studio stays within the band, is novel and bold, and is finished by its own buttons', () => {
  const measured = measureStudio(models, 1, 11);
  expect(measured).toMatchObject({ failed: 0, halfPipes: 0, run: 100 });
  expect(measured.withinBand).toBeGreaterThanOrEqual(0.9);
  expect(measured.novelty).toBeGreaterThanOrEqual(0.9);
  expect(measured.gaps).toBeGreaterThan(0.23);
});

test('the band sets how much segments differ', () => {
  const diversityWith = (band) =>
    mean(experiencesOf(stripOf(generateStretch(models, { ...request, band }).rows)).map(({ diversity }) => diversity));
  expect(diversityWith([1, 1.6])).toBeGreaterThan(diversityWith([0.1, 0.4]) + 0.5);
});

test.each(['random', 'policy'])('paper with %s resampling makes a hundred segments', (resampling) => {
  expect(measureResampling(models, resampling, 1, 3).failed).toBe(0);
});

test('paper stops where resampling finds nothing, and says so', () => {
  let decoded = 0;
  const decode = (latents) => (decoded++ < 4 ? models.booster.decode(latents) : [stripOf(wall(9, 14))]);
  const level = generateStretch({ ...models, booster: { decode } }, { ...request, method: 'paper' });
  expect(level.segments.length).toBeLessThanOrEqual(4);
  expect(level.notes.join()).toMatch(/No playable segment/);
});

test('segments made one at a time join into a level that can be finished, with a state that stops growing', () => {
  let state = null;
  const pieces = range(45).map(() => {
    const next = nextEndlessSegment(models, { seed: 2, band: FUN_BAND, state: structuredClone(state) });
    state = next.state;
    return next.rows;
  });
  expect(solve(joinColumns(pieces)).verdict).toBe('playable');
  expect(state.recent).toEqual(pieces.slice(-20));
});

test('a single reward is raw, and combined ones are scaled by their latest values', async () => {
  const rewardsWith = async (rewards) => {
    const random = new Random(1);
    const environments = new EndlessEnvironments(models, { rewards, funWeight: 4 }, 2, random);
    const outcomes = [];
    while (outcomes.length < 24) {
      outcomes.push(...(await environments.step([normalLatent(random), normalLatent(random)], random)).outcomes);
    }
    return outcomes.map(({ reward }) => reward);
  };
  expect(Math.max(...(await rewardsWith(['fun'])))).toBeLessThanOrEqual(0);
  const combined = await rewardsWith(['fun', 'deviation']);
  expect(combined.slice(0, 2)).toEqual([0, 0]);
  expect(combined.filter((reward) => reward < 0 || reward > 5)).toEqual([]);
  expect(Math.max(...combined)).toBeGreaterThan(1);
});
