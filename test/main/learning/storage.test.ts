import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { z } from 'zod';
import { startBackend } from '../../../src/main/learning/backend.ts';
import { modelFolder, requireAnyModel, saveModel } from '../../../src/main/learning/model-store.ts';
import { Network, perceptron } from '../../../src/main/learning/network.ts';
import { loadNetworks, packNetworks } from '../../../src/main/learning/network-store.ts';
import { plainState } from '../../../src/main/learning/plain-state.ts';
import { decodeTensorFile, encodeTensorFile } from '../../../src/main/learning/tensor-file.ts';
import { runTraining } from '../../../src/main/learning/training.ts';
import { isInputError } from '../../../src/shared/errors.ts';
import { Random } from '../../../src/shared/random.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { mangled } from '../../support/sounds.ts';

const scratch = scratchFolder();
beforeAll(startBackend);

const card = {
  name: 'toy',
  description: '',
  data: '',
  command: '',
  seed: 1,
  steps: 0,
  trainingSeconds: 0,
  backend: 'wasm',
  settings: {},
  departures: [],
  scores: {},
};
const inputs = new Random(2).normals(30);

async function saved(folder, precision = 16) {
  const network = new Network(perceptron(10, [32], 3), new Random(1));
  await saveModel(scratch(folder), { card, ...packNetworks({ network }, { note: 'kept' }) }, precision);
  return network;
}
const load = (folder) => loadNetworks(scratch(folder, 'toy'), ['network'], z.object({ note: z.string() }));

test.each([
  [32, 0],
  [16, 1e-3],
  [8, 0.05],
])('a model saved at %i bits predicts as before', async (precision, tolerance) => {
  const expected = (await saved(`bits${precision}`, precision)).predict(inputs);
  const { networks, data } = await load(`bits${precision}`);
  expect(data.note).toBe('kept');
  const errors = networks.network.predict(inputs).map((value, index) => Math.abs(value - expected[index]));
  expect(Math.max(...errors)).toBeLessThanOrEqual(tolerance);
});

test('a cut-off model and one from a newer version are refused by name', async () => {
  await saved('bad');
  const [weights, cardFile] = ['weights.safetensors', 'card.json'].map((name) => scratch('bad', 'toy', name));
  writeFileSync(weights, readFileSync(weights).subarray(0, -10));
  await expect(load('bad')).rejects.toThrow(/weights.safetensors: the file is damaged or cut off/);
  writeFileSync(cardFile, '{"formatVersion": 99}');
  await expect(load('bad')).rejects.toThrow(/card.json: made by a newer version/);
});

test('an architecture that its weights do not back is refused before it is built', async () => {
  const metadata = { architectures: { network: perceptron(65_536, [65_536], 1) }, data: { note: '' } };
  await saveModel(scratch('huge'), { card, arrays: {}, metadata }, 32);
  await expect(load('huge')).rejects.toThrow(/not a usable model/);
});

test('a mangled tensor file gives arrays or a clear error', () => {
  const random = new Random(4);
  const bytes = encodeTensorFile({ a: { shape: [3, 4], values: random.normals(12) } }, { b: 1 }, 8);
  let refused = 0;
  for (let trial = 0; trial < 300; trial++) {
    try {
      decodeTensorFile(mangled(bytes, random), z.unknown(), 'file');
    } catch (error) {
      expect(isInputError(error)).toBe(true);
      refused++;
    }
  }
  expect(refused).toBeGreaterThan(100);
});

test("a user's folder overrides only the models that it holds, and must hold one", async () => {
  await saved('mine');
  mkdirSync(scratch('empty'));
  expect(modelFolder('toy', scratch('mine'))).toBe(scratch('mine', 'toy'));
  expect(modelFolder('booster', scratch('mine'))).toBe(modelFolder('booster'));
  expect(() => requireAnyModel(scratch('empty'), ['toy'])).toThrow(/holds no model named toy/);
  expect(() => requireAnyModel(scratch('absent'), ['toy'])).toThrow(/no such folder/);
});

describe('a training run', () => {
  function counter(divergesAt = Infinity) {
    const count = new Float32Array(1);
    const step = () => {
      count[0] = count[0] + 1 >= divergesAt ? Number.NaN : count[0] + 1;
      return { loss: count[0] };
    };
    return { count, parts: { count: plainState({ count }) }, step };
  }
  const run = { seed: 1, minutes: Infinity, checkpointFile: scratch('checkpoint'), resume: true };

  test('that diverges goes back to its last checkpoint', async () => {
    await runTraining(counter(), { ...run, steps: 5 });
    const trainer = counter(8);
    expect(await runTraining(trainer, { ...run, steps: 20 })).toMatchObject({ diverged: true, steps: 5 });
    expect(trainer.count[0]).toBe(5);
  });

  test("does not resume another seed's checkpoint", async () => {
    await runTraining(counter(), { ...run, steps: 5 });
    await expect(runTraining(counter(), { ...run, seed: 2, steps: 9 })).rejects.toThrow(/another seed/);
  });
});
