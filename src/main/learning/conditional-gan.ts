import * as tf from '@tensorflow/tfjs';
import { range } from '../../shared/numbers.ts';
import type { Random } from '../../shared/random.ts';
import { Adam } from './adam.ts';
import { type Architecture, concatenate, matrix, Network, perceptron, valuesOf } from './network.ts';
import { pushBack } from './push-back.ts';
import { cosineDecay, type Metrics, type Trainer } from './training.ts';

export interface ConditionalGanSettings {
  readonly hidden: readonly number[];
  readonly discriminatorHidden: readonly number[];
  readonly batchSize: number;
  readonly learningRate: number;
  readonly discriminatorLearningRate: number;
  /** The share of the run that trains by reconstruction alone, before the discriminator joins. */
  readonly warmUp: number;
  readonly adversarialWeight: number;
}

export interface Pair {
  /** The condition and the latent together. */
  readonly given: Float32Array;
  /** Zeros and ones. */
  readonly wanted: Float32Array;
}

function leaky({ input, layers }: Architecture): Architecture {
  return {
    input,
    layers: layers.map((layer) => ('slope' in layer && layer.slope === 0 ? { ...layer, slope: 0.2 } : layer)),
  };
}

/** The chance of a one at each output, for inputs laid end to end. */
export function generateChances(generator: Network, given: Float32Array): Float32Array {
  return valuesOf(() => generator.forward(matrix(given, generator.inputSize)).sigmoid());
}

/** A conditional GAN (Mirza and Osindero, 2014), steadied by a reconstruction loss as in Isola et al., 2017. */
export class ConditionalGanTrainer implements Trainer {
  readonly generator: Network;
  readonly parts: Trainer['parts'];
  private readonly discriminator: Network;
  private readonly optimiser: Adam;
  private readonly discriminatorOptimiser: Adam;

  constructor(
    private readonly draw: (random: Random) => Pair,
    private readonly settings: ConditionalGanSettings,
    random: Random,
  ) {
    const { given, wanted } = draw(random);
    const { learningRate, discriminatorLearningRate } = settings;
    this.generator = new Network(leaky(perceptron(given.length, settings.hidden, wanted.length, 0.3)), random);
    this.discriminator = new Network(
      leaky(perceptron(given.length + wanted.length, settings.discriminatorHidden, 1)),
      random,
    );
    this.optimiser = new Adam(this.generator.all, { learningRate, beta2: 0.99 });
    this.discriminatorOptimiser = new Adam(this.discriminator.all, {
      learningRate: discriminatorLearningRate,
      beta1: 0.5,
    });
    const { generator, discriminator, optimiser, discriminatorOptimiser } = this;
    this.parts = { generator, discriminator, adam: optimiser, discriminatorAdam: discriminatorOptimiser };
  }

  step(random: Random, done: number): Metrics {
    const { generator, settings } = this;
    const pairs = range(settings.batchSize).map(() => this.draw(random));
    const [givens, reals] = [pairs.map(({ given }) => given), pairs.map(({ wanted }) => wanted)].map(concatenate);
    const contested = done >= settings.warmUp;
    let [fakes, wrong]: [Float32Array, number] = [reals, 0];
    this.optimiser.rateScale = cosineDecay(done);
    this.optimiser.minimise(() => {
      const given = matrix(givens, generator.inputSize);
      const logits = generator.forward(given);
      const chances = logits.sigmoid();
      fakes = chances.dataSync<'float32'>();
      const gradient = new Float32Array(fakes.length);
      for (let at = 0; at < fakes.length; at++) {
        gradient[at] = (fakes[at] - reals[at]) / pairs.length;
        wrong += Math.abs(gradient[at]);
      }
      const rebuilding = pushBack(logits, gradient);
      return contested ? rebuilding.add(this.doubt(given, chances, 1).mul(settings.adversarialWeight)) : rebuilding;
    });
    if (!contested) return { wrong };
    const discriminator = this.discriminatorOptimiser.minimise(() => {
      const given = matrix(givens, generator.inputSize);
      const [real, fake] = [reals, fakes].map((values) => matrix(values, generator.outputSize));
      return this.doubt(given, real, 1).add(this.doubt(given, fake, -1));
    });
    return { wrong, discriminator };
  }

  /** The discriminator's loss if these are real (1) or made up (-1). */
  private doubt(given: tf.Tensor, outputs: tf.Tensor, truth: 1 | -1): tf.Tensor {
    return this.discriminator
      .forward(tf.concat([given, outputs], 1))
      .mul(-truth)
      .softplus()
      .mean();
  }
}
