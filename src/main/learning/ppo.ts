import * as tf from '@tensorflow/tfjs';
import { mean, range, standardDeviation, sum } from '../../shared/numbers.ts';
import type { Random } from '../../shared/random.ts';
import { Adam } from './adam.ts';
import type { Environments } from './environment.ts';
import { concatenate, matrix, split, valuesOf } from './network.ts';
import { plainState } from './plain-state.ts';
import { clippedAction, createPolicyNetworks, RecurrentPolicy } from './recurrent-policy.ts';
import { RunningMoments } from './running-moments.ts';
import { type Metrics, meansOf, type Trainer } from './training.ts';

export interface PpoSettings {
  readonly units: number;
  readonly initialDeviation: number;
  readonly learningRate: number;
  readonly clip: number;
  readonly valueWeight: number;
  /** On the mean entropy of one action value. */
  readonly entropyWeight: number;
  readonly discount: number;
  readonly lambda: number;
  readonly maximumNorm: number;
  /** Steps of every environment between two updates: a multiple of `unrolledSteps`. */
  readonly rolloutSteps: number;
  /** How far back gradients flow through the memory. */
  readonly unrolledSteps: number;
  readonly epochs: number;
  readonly minibatches: number;
}

interface Moment {
  /** Standardised. */
  readonly observation: Float32Array;
  /** Before the observation. */
  readonly memory: Float32Array;
  readonly action: Float32Array;
  /** Less a constant. */
  readonly logChance: number;
  readonly value: number;
  readonly reward: number;
  readonly ended: boolean;
  advantage: number;
}

/** Proximal policy optimisation (Schulman et al., 2017) with a recurrent policy. One step is one rollout and update. */
export class PpoTrainer implements Trainer {
  readonly policy: RecurrentPolicy;
  readonly parts: Trainer['parts'];
  private readonly optimiser: Adam;
  private readonly memories: Float32Array;
  /** Each environment's discounted reward so far, whose spread scales the rewards. */
  private readonly returns: Float32Array;
  private readonly returnMoments = new RunningMoments(1);

  constructor(
    private readonly environments: Environments,
    private readonly settings: PpoSettings,
    random: Random,
  ) {
    const { observationSize, actionSize } = environments;
    const networks = createPolicyNetworks(observationSize, actionSize, settings, random);
    this.policy = new RecurrentPolicy(networks, new RunningMoments(observationSize));
    this.optimiser = new Adam(
      Object.values(networks).flatMap((network) => network.all),
      { ...settings, epsilon: 1e-5 },
    );
    this.returns = new Float32Array(environments.observe().length);
    this.memories = new Float32Array(this.returns.length * settings.units);
    this.parts = {
      ...networks,
      adam: this.optimiser,
      observed: plainState(this.policy.observed.arrays),
      returnMoments: plainState(this.returnMoments.arrays),
      carried: plainState({ memories: this.memories, returns: this.returns }),
      environments,
    };
  }

  async step(random: Random, done: number): Promise<Metrics> {
    const { rolloutSteps, unrolledSteps, epochs, minibatches } = this.settings;
    const tracks = range(this.returns.length).map((): Moment[] => []);
    const reports: Metrics[] = [];
    while (reports.length < rolloutSteps) reports.push(await this.act(tracks, random));
    this.estimateAdvantages(tracks);

    const chunks = tracks.flatMap((track) =>
      range(rolloutSteps / unrolledSteps).map((index) =>
        track.slice(index * unrolledSteps, (index + 1) * unrolledSteps),
      ),
    );
    const advantages = chunks.flat().map(({ advantage }) => advantage);
    const scale = { centre: mean(advantages), deviation: standardDeviation(advantages) + 1e-5 };
    this.optimiser.rateScale = 1 - done;
    const losses = range(epochs).flatMap(() => {
      const shuffled = random.shuffled(chunks);
      return range(minibatches).map((part) => {
        const minibatch = shuffled.filter((_, index) => index % minibatches === part);
        return this.optimiser.minimise(() => this.loss(minibatch, scale));
      });
    });
    return {
      ...meansOf(reports),
      loss: mean(losses),
      deviation: mean(valuesOf(() => this.policy.logDeviations().exp())),
    };
  }

  private look(observations: readonly Float32Array[]): {
    before: Float32Array[];
    after: Float32Array[];
    values: Float32Array;
  } {
    const before = split(this.memories, this.settings.units);
    const after = this.policy.observe(observations, before);
    return { before, after, values: this.policy.networks.critic.predict(concatenate(after)) };
  }

  private async act(tracks: readonly Moment[][], random: Random): Promise<Metrics> {
    const { policy, returns } = this;
    const observations = this.environments.observe();
    for (const observation of observations) policy.observed.add(observation);
    const { before, after, values } = this.look(observations);
    const { actions, noise } = policy.draw(after, random);
    const logDeviation = sum(valuesOf(() => policy.logDeviations()));
    const { outcomes, metrics } = await this.environments.step(actions.map(clippedAction), random);

    for (const [index, { reward, terminal, cutShort = false }] of outcomes.entries()) {
      const ended = terminal || cutShort;
      returns[index] = returns[index] * this.settings.discount + reward;
      this.returnMoments.add([returns[index]]);
      const own = noise.subarray(index * policy.actionSize, (index + 1) * policy.actionSize);
      const scaled = reward / this.returnMoments.deviation(0);
      tracks[index].push({
        observation: policy.observed.standardised(observations[index]),
        memory: before[index],
        action: actions[index],
        logChance: -sum(own.map((value) => value * value)) / 2 - logDeviation,
        value: values[index],
        // An episode that was only cut short is owed what would have followed.
        reward: scaled + (cutShort && !terminal ? this.settings.discount * values[index] : 0),
        ended,
        advantage: 0,
      });
      this.memories.set(ended ? after[index].fill(0) : after[index], index * policy.memorySize);
      if (ended) returns[index] = 0;
    }
    return { reward: mean(outcomes.map(({ reward }) => reward)), ...metrics };
  }

  /** Generalised advantage estimation. */
  private estimateAdvantages(tracks: readonly Moment[][]): void {
    const { discount, lambda } = this.settings;
    const { values } = this.look(this.environments.observe());
    for (const [index, track] of tracks.entries()) {
      let next = { value: values[index], advantage: 0 };
      for (const moment of track.toReversed()) {
        const future = moment.ended ? 0 : discount * (next.value + lambda * next.advantage);
        moment.advantage = moment.reward + future - moment.value;
        next = moment;
      }
    }
  }

  private loss(chunks: readonly Moment[][], scale: { centre: number; deviation: number }): tf.Tensor {
    const { clip, valueWeight, entropyWeight, unrolledSteps } = this.settings;
    const { policy } = this;
    const rows = (moments: readonly Moment[], read: (moment: Moment) => ArrayLike<number>): tf.Tensor2D =>
      matrix(concatenate(moments.map(read)), read(moments[0]).length);
    const byTime = range(unrolledSteps).map((time) => chunks.map((chunk) => chunk[time]));
    let memory: tf.Tensor = rows(byTime[0], (moment) => moment.memory);
    const remembered = byTime.map((moments) => {
      const after = policy.remember(
        rows(moments, ({ observation }) => observation),
        memory,
      );
      memory = after.mul(rows(moments, ({ ended }) => [Number(!ended)]));
      return after;
    });

    const [all, features, logDeviations] = [byTime.flat(), tf.concat(remembered), policy.logDeviations()];
    const noise = rows(all, ({ action }) => action)
      .sub(policy.networks.actor.forward(features))
      .mul(logDeviations.neg().exp());
    const logChances = noise.square().sum(1, true).mul(-0.5).sub(logDeviations.sum());
    const ratios = logChances.sub(rows(all, ({ logChance }) => [logChance])).exp();
    const advantages = rows(all, ({ advantage }) => [(advantage - scale.centre) / scale.deviation]);
    const gain = tf.minimum(ratios.mul(advantages), ratios.clipByValue(1 - clip, 1 + clip).mul(advantages)).mean();
    const valueError = policy.networks.critic
      .forward(features)
      .sub(rows(all, ({ value, advantage }) => [value + advantage]));
    return valueError.square().mean().mul(valueWeight).sub(gain).sub(logDeviations.mean().mul(entropyWeight));
  }
}
