import * as tf from '@tensorflow/tfjs';
import { startBackend } from '../../../src/main/learning/backend.ts';
import { evolve, fittest, tournaments } from '../../../src/main/learning/evolution.ts';
import { GanTrainer } from '../../../src/main/learning/gan.ts';
import { Network, perceptron } from '../../../src/main/learning/network.ts';
import { PpoTrainer } from '../../../src/main/learning/ppo.ts';
import { SacTrainer, sampleActions } from '../../../src/main/learning/sac.ts';
import { SequenceGenerator } from '../../../src/main/learning/sequence-generator.ts';
import { disposeTrainer, runTraining } from '../../../src/main/learning/training.ts';
import { mean, range, sum } from '../../../src/shared/numbers.ts';
import { Random } from '../../../src/shared/random.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { cueEnvironments } from '../../support/toy-tasks.ts';

const scratch = scratchFolder();
beforeAll(startBackend);

const sac = () =>
  new SacTrainer(
    cueEnvironments(16),
    {
      hidden: [24],
      learningRate: 0.01,
      discount: 0.3,
      targetRate: 0.05,
      batchSize: 32,
      updatesPerStep: 1,
      bufferSize: 500,
      targetEntropy: -2,
      initialTemperature: 0.05,
    },
    new Random(1),
  );

const ppo = () =>
  new PpoTrainer(
    cueEnvironments(32, 1),
    {
      units: 12,
      initialDeviation: 1,
      learningRate: 0.02,
      clip: 0.2,
      valueWeight: 0.5,
      entropyWeight: 0,
      discount: 0.3,
      lambda: 0.9,
      maximumNorm: 1,
      rolloutSteps: 8,
      unrolledSteps: 4,
      epochs: 2,
      minibatches: 2,
    },
    new Random(1),
  );

// Sequences that count round 0, 1, 2 from a random start, upwards or downwards as the condition says.
const counting = (start, step) => Uint16Array.from(range(6), (at) => (start + step * at + 6) % 3);

function gan(warmUp = 0.5) {
  const random = new Random(1);
  const network = (...sizes) => new Network(perceptron(sizes[0], sizes.slice(1, -1), sizes.at(-1)), random);
  const alphabet = {
    encodings: Float32Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1),
    encodingSize: 3,
    progress: (_, __, [up]) => [up],
  };
  const networks = { trunk: network(3, 12), embedding: network(3, 4), head: network(7, 24, 3) };
  const generator = new SequenceGenerator(networks, alphabet, { length: 6, context: 1, conditions: 1 });
  const draw = (source) => {
    const step = source.pick([-1, 1]);
    return { sequence: counting(source.below(3), step), conditions: [step] };
  };
  const settings = {
    batchSize: 16,
    learningRate: 0.02,
    criticLearningRate: 0.02,
    warmUp,
    latentNats: 1,
    adversarialWeight: 0.3,
  };
  const trainer = new GanTrainer({ generator, encoder: network(18, 4), critic: network(18, 24, 6) }, draw, settings);
  return Object.assign(trainer, { generator });
}

const train = (trainer, steps, more = {}) => runTraining(trainer, { seed: 3, steps, minutes: Infinity, ...more });

test('SAC learns to answer a cue', async () => {
  const trainer = sac();
  await train(trainer, 350);
  const answers = sampleActions(trainer.actor, [Float32Array.of(0.6), Float32Array.of(-0.6)], new Random(0), 0);
  expect(answers[0][0]).toBeCloseTo(-0.6, 0.5);
  expect(answers[1][0]).toBeCloseTo(0.6, 0.5);
});

test('PPO learns to answer a cue that only its memory holds', async () => {
  const trainer = ppo();
  await train(trainer, 45);
  // Without memory no policy does better than -0.6.
  expect((await trainer.step(new Random(9), 1)).reward).toBeGreaterThan(-0.35);
});

test('the GAN learns a rule, every mode of it, and what its condition means', async () => {
  const trainer = gan();
  await train(trainer, 240);
  const random = new Random(5);
  const steps = range(60).map((index) => (index % 2 ? 1 : -1));
  const latents = Float32Array.from(steps.flatMap((step) => [step, ...random.uniforms(2, -1, 1)]));
  const sequences = trainer.generator.generate(latents);
  const lawful = sequences.filter(
    (sequence, index) => String(sequence) === String(counting(sequence[0], steps[index])),
  );
  expect(lawful.length).toBeGreaterThan(52);
  expect(new Set(lawful.map(String)).size).toBe(6);
  expect(trainer.generator.generate(latents.slice(0, 3))).toEqual([sequences[0]]);
});

test("the GAN's critic tells an untrained generator's sequences from real ones", () => {
  const trainer = gan(0);
  const frozen = trainer.parts.head.save();
  const losses = range(60).map((step) => {
    trainer.parts.head.restore(frozen);
    return trainer.step(new Random(step), 0).critic;
  });
  expect(mean(losses.slice(-10))).toBeLessThan(0.45);
});

describe.each([
  ['SAC', sac],
  ['PPO', ppo],
  ['the GAN', gan],
])('%s', (name, create) => {
  const weightsOf = (trainer) => Object.values(trainer.parts).map((part) => part.save());

  test('ends with the same weights when it is stopped and resumed', async () => {
    const unbroken = create();
    await train(unbroken, 8);
    const checkpointFile = scratch(name);
    const stop = new AbortController();
    const stopped = create();
    const step = (random, done) => {
      if (done >= 0.5) stop.abort();
      return stopped.step(random, done);
    };
    await expect(
      train({ parts: stopped.parts, step }, 8, { checkpointFile, signal: stop.signal }),
    ).rejects.toBeDefined();
    const resumed = create();
    await train(resumed, 8, { checkpointFile, resume: true });
    expect(weightsOf(resumed)).toEqual(weightsOf(unbroken));
    expect(weightsOf(stopped)).not.toEqual(weightsOf(unbroken));
  });

  test('keeps the number of tensors flat, and frees them all', async () => {
    const before = tf.memory().numTensors;
    const trainer = create();
    const built = tf.memory().numTensors;
    await train(trainer, 6);
    expect(tf.memory().numTensors).toBe(built);
    disposeTrainer(trainer);
    expect(tf.memory().numTensors).toBe(before);
  });
});

test.each([
  ['tournaments', tournaments(1), tournaments(4)],
  ['the fittest', tournaments(2), fittest],
])('evolution with %s fills a string with ones', (_, parents, survivors) => {
  const best = evolve(
    {
      populationSize: 20,
      childCount: 20,
      generations: 80,
      parents,
      survivors,
      create: () => Array(24).fill(0),
      breed: (first, second, random) =>
        first.map((bit, at) => (random.chance(0.5) ? bit : second[at]) ^ Number(random.chance(0.04))),
      fitness: sum,
    },
    new Random(1),
  );
  expect(best.fitness).toBe(24);
});
