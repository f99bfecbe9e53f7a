import * as tf from '@tensorflow/tfjs';
import { startBackend } from '../../../src/main/learning/backend.ts';
import { Cvae, CvaeTrainer } from '../../../src/main/learning/cvae.ts';
import { range } from '../../../src/shared/numbers.ts';
import { Random } from '../../../src/shared/random.ts';

await startBackend();

test('it learns that the label picks the class and the latents pick the place, and leaks no tensor', () => {
  const random = new Random(1);
  const label = (kind) => Float32Array.of(kind === 1, kind === 2);
  const marks = (kind) => range(4).map((place) => new Uint8Array(4).with(place, kind));
  const groups = [1, 2].map((kind) => ({ members: marks(kind), label: label(kind) }));
  const data = {
    example: (each, kind = each.pick([1, 2])) => ({ cells: each.pick(marks(kind)), label: label(kind) }),
    groups,
    group: (each) => each.pick(groups),
  };
  const cvae = Cvae.create({ cells: 4, classes: 3, labels: 2, latents: 2, encoder: [24], decoder: [32] }, random);
  const trainer = new CvaeTrainer(cvae, data, { batchSize: 16, learningRate: 0.02, klWeight: 0.3, klWarmUp: 0.5 });
  const tensors = tf.memory().numTensors;
  for (const step of range(300)) trainer.step(random, step / 300);
  expect(tf.memory().numTensors).toBe(tensors);

  for (const kind of [1, 2]) {
    const latents = range(100).map(() => random.normals(2));
    const drawn = cvae
      .decode(
        latents,
        latents.map(() => label(kind)),
      )
      .map((logits) => cvae.likeliest(logits).join(''));
    const right = drawn.filter((text) => text.replaceAll('0', '') === String(kind));
    expect(right.length).toBeGreaterThan(80);
    expect(new Set(right).size).toBe(4);
  }
});
