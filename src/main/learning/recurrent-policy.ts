import * as tf from '@tensorflow/tfjs';
import type { Random } from '../../shared/random.ts';
import { concatenate, type Layer, matrix, Network, split, valuesOf } from './network.ts';
import type { RunningMoments } from './running-moments.ts';

export const POLICY_NETWORKS = ['gates', 'candidate', 'actor', 'critic', 'logDeviation'] as const;
export type PolicyNetworks = Record<(typeof POLICY_NETWORKS)[number], Network>;

export function createPolicyNetworks(
  observations: number,
  actions: number,
  { units, initialDeviation }: { units: number; initialDeviation: number },
  random: Random,
): PolicyNetworks {
  const dense = (outputs: number, gain = 1): Layer => ({ kind: 'dense', outputs, slope: 1, gain });
  const tanh: Layer = { kind: 'tanh' };
  const network = (inputs: number, ...layers: Layer[]): Network => new Network({ input: [inputs], layers }, random);
  const head = (last: Layer): Network => network(units, dense(units), tanh, dense(units), tanh, last);
  const logDeviation = network(1, dense(actions, 0));
  tf.tidy(() => logDeviation.all[0].assign(tf.fill([actions], Math.log(initialDeviation))));
  return {
    gates: network(observations + units, dense(2 * units)),
    candidate: network(observations + units, dense(units), tanh),
    actor: head(dense(actions, 0.01)),
    critic: head(dense(1)),
    // Its input is always zero, so it is just its bias: the same in every state.
    logDeviation,
  };
}

/** A Gaussian policy and its value function, which share the memory of one GRU. */
export class RecurrentPolicy {
  readonly memorySize: number;
  readonly actionSize: number;

  constructor(
    readonly networks: PolicyNetworks,
    readonly observed: RunningMoments,
  ) {
    this.memorySize = networks.candidate.outputSize;
    this.actionSize = networks.actor.outputSize;
  }

  /** One step of the GRU, on standardised observations. */
  remember(observations: tf.Tensor, memory: tf.Tensor): tf.Tensor {
    const { gates, candidate } = this.networks;
    const [reset, update] = tf.split(gates.forward(tf.concat([observations, memory], 1)).sigmoid(), 2, 1);
    const proposed = candidate.forward(tf.concat([observations, reset.mul(memory)], 1));
    return proposed.add(update.mul(memory.sub(proposed)));
  }

  logDeviations(): tf.Tensor2D {
    return this.networks.logDeviation.forward(tf.zeros([1, 1]));
  }

  /** The memories after an observation each, as the environment gives them. */
  observe(observations: readonly Float32Array[], memories: readonly Float32Array[]): Float32Array[] {
    const inputs = concatenate(observations.map((observation) => this.observed.standardised(observation)));
    const next = valuesOf(() =>
      this.remember(matrix(inputs, observations[0].length), matrix(concatenate(memories), this.memorySize)),
    );
    return split(next, this.memorySize);
  }

  /** One action for each memory, not yet clipped, with the standard normal noise that made it. */
  draw(
    memories: readonly Float32Array[],
    random: Random,
    spread = 1,
  ): { actions: Float32Array[]; noise: Float32Array } {
    const deviations = valuesOf(() => this.logDeviations().exp());
    const means = this.networks.actor.predict(concatenate(memories));
    const noise = random.normals(means.length);
    const actions = means.map((mean, at) => mean + spread * deviations[at % this.actionSize] * noise[at]);
    return { actions: split(actions, this.actionSize), noise };
  }
}

export function clippedAction(action: Float32Array): Float32Array {
  return action.map((value) => Math.max(-1, Math.min(1, value)));
}
