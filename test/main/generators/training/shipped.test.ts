import { compareRewards } from '../../../../src/main/generators/platformer/compare-rewards.ts';
import { shippedParts } from '../../../../src/main/generators/training/shipped.ts';
import { modelsIn, SHIPPED_MODELS } from '../../../../src/main/learning/model-store.ts';
import { curveOf } from '../../../../src/shared/level/drawn-curve.ts';
import { describeWithShared, sharedPath } from '../../../support/outside-data.ts';
import { scratchFolder } from '../../../support/scratch.ts';

const scratch = scratchFolder();

describeWithShared('retraining', () => {
  const modelsWith = async (charts, onNote) =>
    (await shippedParts({ corpus: sharedPath('vglc'), charts }, { onNote })).map(({ model }) => model);

  test('covers every model that ships, each after those that it learns from', async () => {
    const models = await modelsWith(scratch());
    expect(models.toSorted()).toEqual(modelsIn(SHIPPED_MODELS));
    expect(models.slice(0, 6)).toEqual([
      'booster',
      'repairer',
      'designer',
      'endless-booster',
      'endless-designer',
      'challenge-cgan',
    ]);
  });

  test('says what it skips for want of data', async () => {
    const notes = [];
    expect(await modelsWith(scratch('no songs'), (note) => notes.push(note))).not.toContain('runner');
    expect(notes).toEqual([expect.stringMatching(/Skipped runner.*no songs/)]);
  });
});

test("each of Table I's seven designers is trained for its own rewards", async () => {
  const rows = await compareRewards({ curve: curveOf(20, () => 0.2), steps: 3, runs: 1, seed: 1, workers: 0 });
  expect(rows.map(({ rewards }) => rewards)).toEqual(['F', 'P', 'F+P', 'C', 'C+F', 'C+P', 'C+F+P']);
  // They share a seed, so only their rewards can tell them apart.
  const single = rows.filter(({ rewards }) => rewards.length === 1);
  expect(new Set(single.map(({ training }) => JSON.stringify(training))).size).toBe(3);
  expect(rows[6].published.online.overall).toBe(0.0493);
}, 240_000);
