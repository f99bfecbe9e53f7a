import * as tf from '@tensorflow/tfjs';
import { clamp, mean } from '../../shared/numbers.ts';
import { Random } from '../../shared/random.ts';
import { Adam } from './adam.ts';
import { type CriticSettings, Critics } from './critics.ts';
import type { Environments } from './environment.ts';
import { concatenate, matrix, Network, perceptron, split, valuesOf } from './network.ts';
import { pushBack } from './push-back.ts';
import { ReplayBuffer } from './replay-buffer.ts';
import { cosineDecay, type Metrics, type Trainer } from './training.ts';
import { Variables } from './variables.ts';

export interface SacSettings extends CriticSettings {
  readonly batchSize: number;
  /** Updates after each step of all the environments. */
  readonly updatesPerStep: number;
  readonly bufferSize: number;
  /** The temperature adjusts itself until the policy has this entropy, in nats. */
  readonly targetEntropy: number;
  readonly initialTemperature: number;
}

const [LEAST_LOG_DEVIATION, MOST_LOG_DEVIATION] = [-32, 2];

interface Draw {
  readonly actions: Float32Array;
  /** Each action before its tanh, less its mean. */
  readonly offsets: Float32Array;
  readonly logChances: Float32Array;
}

/** Draws tanh-squashed Gaussian actions from an actor's rows of means and then log deviations. */
function draw(outputs: Float32Array, size: number, random: Random, spread = 1): Draw {
  const offsets = random.normals(outputs.length / 2);
  const actions = new Float32Array(offsets.length);
  const logChances = new Float32Array(offsets.length / size);
  for (let at = 0; at < offsets.length; at++) {
    const row = Math.floor(at / size);
    const logDeviation = clamp(outputs[at + (row + 1) * size], LEAST_LOG_DEVIATION, MOST_LOG_DEVIATION);
    const noise = offsets[at];
    offsets[at] = noise * spread * Math.exp(logDeviation);
    const action = Math.tanh(outputs[at + row * size] + offsets[at]);
    actions[at] = action;
    logChances[row] -=
      (noise * noise) / 2 + logDeviation + Math.log(Math.sqrt(2 * Math.PI) * (1 - action * action + 1e-9));
  }
  return { actions, offsets, logChances };
}

/** One action per observation. A `spread` of 0 gives the policy's own choice, and more than 1 widens it. */
export function sampleActions(
  actor: Network,
  observations: readonly Float32Array[],
  random: Random,
  spread = 1,
): Float32Array[] {
  const size = actor.outputSize / 2;
  return split(draw(actor.predict(concatenate(observations)), size, random, spread).actions, size);
}

/** Soft actor-critic with automatic temperature (Haarnoja et al., 2018). */
export class SacTrainer implements Trainer {
  readonly actor: Network;
  readonly critics: Critics;
  readonly parts: Trainer['parts'];
  private readonly buffer: ReplayBuffer;
  private readonly actorOptimiser: Adam;
  private readonly logTemperature: tf.Variable;
  private readonly temperatureOptimiser: Adam;

  constructor(
    private readonly environments: Environments,
    private readonly settings: SacSettings,
    random: Random,
  ) {
    const { observationSize, actionSize } = environments;
    this.actor = new Network(perceptron(observationSize, settings.hidden, 2 * actionSize, 0.1), random);
    this.actorOptimiser = new Adam(this.actor.all, settings);
    this.critics = new Critics(2, observationSize, actionSize, settings, random);
    this.buffer = new ReplayBuffer(settings.bufferSize, observationSize, actionSize);
    const temperature = new Variables();
    this.logTemperature = temperature.add('log', [1], Float32Array.of(Math.log(settings.initialTemperature)));
    this.temperatureOptimiser = new Adam(temperature.all, settings);
    this.parts = {
      ...this.critics.parts,
      actor: this.actor,
      actorAdam: this.actorOptimiser,
      temperature,
      temperatureAdam: this.temperatureOptimiser,
      buffer: this.buffer,
      environments,
    };
  }

  async step(random: Random, done: number): Promise<Metrics> {
    const observations = this.environments.observe();
    const actions = sampleActions(this.actor, observations, random);
    // Workers play this step while the networks learn from the earlier ones.
    const playing = this.environments.step(actions, new Random(random.nextSeed()));
    this.actorOptimiser.rateScale = this.critics.optimiser.rateScale = cosineDecay(done, 0.1);
    let losses: Metrics = {};
    if (this.buffer.size >= this.settings.batchSize) {
      for (let update = 0; update < this.settings.updatesPerStep; update++) losses = tf.tidy(() => this.update(random));
    }
    const { outcomes, metrics } = await playing;
    for (const [index, outcome] of outcomes.entries()) {
      this.buffer.add({ observation: observations[index], action: actions[index], ...outcome });
    }
    return { reward: mean(outcomes.map(({ reward }) => reward)), ...metrics, ...losses };
  }

  private update(random: Random): Metrics {
    const { observationSize, actionSize } = this.environments;
    const batch = this.buffer.sample(this.settings.batchSize, random);
    const temperature = Math.exp(this.logTemperature.dataSync()[0]);

    const next = draw(this.actor.predict(batch.next), actionSize, random);
    const nextValues = valuesOf(() =>
      this.critics.targetValue(matrix(batch.next, observationSize), matrix(next.actions, actionSize)),
    ).map((value, row) => value - temperature * next.logChances[row]);
    const criticLoss = this.critics.learn(batch, nextValues);

    const entropy = this.improveActor(matrix(batch.observation, observationSize), temperature, random);
    this.temperatureOptimiser.minimise(() => this.logTemperature.sum().mul(entropy - this.settings.targetEntropy));
    return { criticLoss, entropy, temperature };
  }

  /** Descends temperature x log chance - Q through the reparameterised draw, and returns the policy's entropy. */
  private improveActor(observations: tf.Tensor2D, temperature: number, random: Random): number {
    const size = this.environments.actionSize;
    let entropy = 0;
    this.actorOptimiser.minimise(() => {
      const outputs = this.actor.forward(observations);
      const { actions, offsets, logChances } = draw(outputs.dataSync<'float32'>(), size, random);
      const slopes = tf
        .grad((tried) => this.critics.value(observations, tried).sum())(matrix(actions, size))
        .dataSync();
      const gradient = new Float32Array(outputs.size);
      for (let at = 0; at < actions.length; at++) {
        const row = Math.floor(at / size);
        const beforeTanh = 2 * temperature * actions[at] - slopes[at] * (1 - actions[at] ** 2);
        gradient[at + row * size] = beforeTanh / logChances.length;
        gradient[at + (row + 1) * size] = (beforeTanh * offsets[at] - temperature) / logChances.length;
      }
      entropy = -mean(logChances);
      return pushBack(outputs, gradient);
    });
    return entropy;
  }
}
