import * as tf from '@tensorflow/tfjs';
import { clamp, mean, range } from '../../shared/numbers.ts';
import type { Random } from '../../shared/random.ts';
import { Adam } from './adam.ts';
import { concatenate, matrix, type Network } from './network.ts';
import { pushBack } from './push-back.ts';
import { type Sequence, type SequenceGenerator, softmaxes } from './sequence-generator.ts';
import { cosineDecay, type Metrics, type Trainer } from './training.ts';

export interface GanSettings {
  readonly batchSize: number;
  readonly learningRate: number;
  readonly criticLearningRate: number;
  /** The share of the run that trains by reconstruction alone, before the critic joins. */
  readonly warmUp: number;
  /** The information that the latents should carry. At full price they would leave everything to the draws. */
  readonly latentNats: number;
  readonly adversarialWeight: number;
}

export interface Example {
  readonly sequence: Sequence;
  /** The values, in [-1, 1], of the first latents. */
  readonly conditions: readonly number[];
}

export interface GanParts {
  readonly generator: SequenceGenerator;
  /** A sequence to the means and then the log variances of its free latents. */
  readonly encoder: Network;
  /** A sequence to one score per position: the log of the odds that the stretch around it is real. */
  readonly critic: Network;
}

/** The prior's deviation, chosen so that most of it lies in [-1, 1], where a policy's actions do. */
export const LATENT_DEVIATION = 2 / 3;
/** A token is credited with the critic's scores of this many positions, from its own on. */
const CREDITED_POSITIONS = 4;

/**
 * A GAN for sequences of tokens. Tokens have no gradient, so the critic's scores reach the generator as rewards (Yu et
 * al., 2017). A variational reconstruction loss beside it keeps rare modes alive, and trains an encoder.
 */
export class GanTrainer implements Trainer {
  readonly parts: Trainer['parts'];
  private readonly optimiser: Adam;
  private readonly criticOptimiser: Adam;

  constructor(
    private readonly gan: GanParts,
    private readonly draw: (random: Random) => Example,
    private readonly settings: GanSettings,
  ) {
    const { generator, encoder, critic } = gan;
    const trained = [...Object.values(generator.networks), encoder].flatMap((network: Network) => network.all);
    this.optimiser = new Adam(trained, { learningRate: settings.learningRate, beta2: 0.99 });
    this.criticOptimiser = new Adam(critic.all, { learningRate: settings.criticLearningRate, beta1: 0.5, beta2: 0.99 });
    this.parts = { ...generator.networks, encoder, critic, adam: this.optimiser, criticAdam: this.criticOptimiser };
  }

  step(random: Random, done: number): Metrics {
    const { batchSize, warmUp, latentNats } = this.settings;
    const { generator } = this.gan;
    const examples = range(batchSize).map(() => this.draw(random));
    const reals = examples.map(({ sequence }) => sequence);
    const metrics: Record<string, number> = {};
    const contest = done >= warmUp ? this.contest(examples, random, metrics) : undefined;

    this.optimiser.rateScale = cosineDecay(done);
    this.optimiser.minimise(() => {
      const { latents, kl } = this.posterior(examples, random);
      const rebuilt = likelihood(generator.logits(latents, reals), reals, () => 1);
      metrics.reconstruction = rebuilt.nats / batchSize;
      metrics.kl = kl.dataSync()[0] / batchSize;
      const loss = rebuilt.loss.add(kl.mul(Math.min(1, (metrics.kl / latentNats) ** 2)));
      if (!contest) return loss;
      const logits = generator.logits(matrix(contest.latents, generator.latentSize), contest.fakes);
      return loss.add(likelihood(logits, contest.fakes, (row) => contest.advantages[row]).loss);
    });
    return metrics;
  }

  private posterior(examples: readonly Example[], random: Random): { latents: tf.Tensor2D; kl: tf.Tensor } {
    const { generator, encoder } = this.gan;
    const encoded = matrix(generator.encode(examples.map(({ sequence }) => sequence)), encoder.inputSize);
    const [centre, logVariance] = tf.split(encoder.forward(encoded), 2, 1);
    const noise = matrix(random.normals(centre.size), encoder.outputSize / 2);
    const free = centre.add(logVariance.mul(0.5).exp().mul(noise)).mul(LATENT_DEVIATION);
    const given = matrix(concatenate(examples.map(({ conditions }) => conditions)), generator.shape.conditions);
    return {
      latents: tf.concat([given, free], 1) as tf.Tensor2D,
      kl: centre.square().add(logVariance.exp()).sub(logVariance).sub(1).sum().mul(0.5),
    };
  }

  /** Generates a batch, trains the critic on it, and returns how much better than usual each token did. */
  private contest(
    examples: readonly Example[],
    random: Random,
    metrics: Record<string, number>,
  ): { latents: Float32Array; fakes: Sequence[]; advantages: Float32Array } {
    const { generator, critic } = this.gan;
    const { length } = generator.shape;
    const free = (): number => clamp(random.normal(0, 1.2 * LATENT_DEVIATION), -1, 1);
    const latents = concatenate(
      examples.map(({ conditions }) => range(generator.latentSize).map((at) => conditions[at] ?? free())),
    );
    const fakes = generator.generate(latents);
    const half = examples.length * length;
    const signs = new Float32Array(2 * half).fill(-1, 0, half).fill(1, half);
    let scores: Float32Array = new Float32Array(half);
    metrics.critic = this.criticOptimiser.minimise(() => {
      const both = generator.encode([...examples.map(({ sequence }) => sequence), ...fakes]);
      const judged = critic.forward(matrix(both, critic.inputSize));
      scores = judged.dataSync<'float32'>().slice(half);
      return judged.mul(matrix(signs, length)).softplus().mean();
    });
    const usual = mean(scores);
    const advantages = scores.map((_, row) => {
      const credited = scores.subarray(row, Math.min(row + CREDITED_POSITIONS, row - (row % length) + length));
      return this.settings.adversarialWeight * clamp(mean(credited) - usual, -1, 1);
    });
    return { latents, fakes, advantages };
  }
}

/** A loss that raises the chance of each token in proportion to its weight, and the tokens' negative log likelihood. */
function likelihood(
  logits: tf.Tensor2D,
  sequences: readonly Sequence[],
  weightOf: (row: number) => number,
): { loss: tf.Tensor; nats: number } {
  const gradient = softmaxes(logits);
  const count = logits.shape[1];
  let [row, nats] = [0, 0];
  for (const sequence of sequences) {
    for (const token of sequence) {
      const [start, weight] = [row * count, weightOf(row++)];
      nats -= Math.log(gradient[start + token] + 1e-12);
      gradient[start + token] -= 1;
      if (weight !== 1) for (let at = start; at < start + count; at++) gradient[at] *= weight;
    }
  }
  return { loss: pushBack(logits, gradient), nats };
}
