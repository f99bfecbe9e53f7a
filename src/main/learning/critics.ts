import * as tf from '@tensorflow/tfjs';
import { range } from '../../shared/numbers.ts';
import type { Random } from '../../shared/random.ts';
import { Adam } from './adam.ts';
import { matrix, Network, perceptron } from './network.ts';
import type { Batch } from './replay-buffer.ts';
import type { Stateful } from './variables.ts';

export interface CriticSettings {
  readonly hidden: readonly number[];
  readonly learningRate: number;
  readonly discount: number;
  /** How far the target networks move towards the trained ones at each update. */
  readonly targetRate: number;
}

function lowest(networks: readonly Network[], observations: tf.Tensor, actions: tf.Tensor): tf.Tensor {
  const inputs = tf.concat([observations, actions], 1);
  return networks
    .map((network): tf.Tensor => network.forward(inputs))
    .reduce((least, value) => tf.minimum(least, value));
}

/** Q-networks with their slowly following targets: one for DDPG, two for TD3 and SAC, whose lower estimate counts. */
export class Critics {
  readonly networks: readonly Network[];
  readonly targets: readonly Network[];
  readonly optimiser: Adam;
  readonly parts: Record<string, Stateful>;

  constructor(
    count: number,
    private readonly observationSize: number,
    private readonly actionSize: number,
    private readonly settings: CriticSettings,
    random: Random,
  ) {
    const architecture = perceptron(observationSize + actionSize, settings.hidden, 1, 0.1);
    this.networks = range(count).map(() => new Network(architecture, random));
    this.targets = this.networks.map((network) => network.copy());
    this.optimiser = new Adam(
      this.networks.flatMap((network) => network.all),
      settings,
    );
    const named = [...this.networks, ...this.targets].map((network, index) => [`critic${index}`, network]);
    this.parts = { ...Object.fromEntries(named), criticAdam: this.optimiser };
  }

  value(observations: tf.Tensor, actions: tf.Tensor): tf.Tensor {
    return lowest(this.networks, observations, actions);
  }

  targetValue(observations: tf.Tensor, actions: tf.Tensor): tf.Tensor {
    return lowest(this.targets, observations, actions);
  }

  /** One step towards reward plus discounted `nextValues`; returns the mean squared error. */
  learn(batch: Batch, nextValues: Float32Array): number {
    const { discount, targetRate } = this.settings;
    const returns = batch.reward.map((reward, row) => reward + discount * (1 - batch.terminal[row]) * nextValues[row]);
    const loss = this.optimiser.minimise(() => {
      const inputs = tf.concat(
        [matrix(batch.observation, this.observationSize), matrix(batch.action, this.actionSize)],
        1,
      );
      const wanted = matrix(returns, 1);
      return tf.addN(this.networks.map((network) => network.forward(inputs).sub(wanted).square().mean()));
    });
    for (const [index, target] of this.targets.entries()) target.moveTowards(this.networks[index], targetRate);
    return loss / this.networks.length;
  }
}
