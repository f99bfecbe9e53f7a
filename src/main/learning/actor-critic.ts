import * as tf from '@tensorflow/tfjs';
import { clamp } from '../../shared/numbers.ts';
import type { Random } from '../../shared/random.ts';
import { Adam } from './adam.ts';
import { type Agent, actorArchitecture, actorPolicy } from './agent.ts';
import { type CriticSettings, Critics } from './critics.ts';
import type { DecisionProcess, Policy } from './decision-process.ts';
import { type ExperienceSettings, gatherExperience, scheduled } from './experience.ts';
import { matrix, Network, valuesOf } from './network.ts';
import { pushBack } from './push-back.ts';
import { ReplayBuffer } from './replay-buffer.ts';
import { cosineDecay, type Metrics, type Trainer } from './training.ts';

/** The three things that TD3 adds to DDPG. */
export interface Variant {
  readonly critics: number;
  /** Updates of the critics for each one of the actor. */
  readonly actorDelay: number;
  /** The deviation of the noise on the target's actions. */
  readonly targetNoise: number;
}

export const DDPG: Variant = { critics: 1, actorDelay: 1, targetNoise: 0 };
export const TD3: Variant = { critics: 2, actorDelay: 2, targetNoise: 0.1 };

export interface ActorCriticSettings extends Variant, CriticSettings, ExperienceSettings {
  readonly actorLearningRate: number;
  /** The deviation of the noise on actions, at the start of training and at its end. */
  readonly noise: readonly [number, number];
}

const NOISE_LIMIT = 2.5;

function withNoise(actions: Float32Array, deviation: number, random: Random): Float32Array {
  if (deviation === 0) return actions;
  return actions.map((action) => clamp(action + deviation * clamp(random.normal(), -NOISE_LIMIT, NOISE_LIMIT), -1, 1));
}

/** Beyond this an action is pushed back, since a saturated tanh has no gradient by which to return. */
const SATURATION = 0.97;
const SATURATION_PUSH = 0.05;

/** DDPG (Lillicrap et al., 2016) or TD3 (Fujimoto et al., 2018), with or without virtual simulation. */
export class ActorCriticTrainer<State> implements Trainer {
  readonly agent: Agent;
  readonly parts: Trainer['parts'];
  private readonly targetActor: Network;
  private readonly critics: Critics;
  private readonly optimiser: Adam;
  private readonly buffer: ReplayBuffer;

  constructor(
    private readonly process: DecisionProcess<State>,
    private readonly settings: ActorCriticSettings,
    random: Random,
  ) {
    const { observationSize, actionSize } = process;
    const actor = new Network(actorArchitecture(process, settings.hidden), random);
    this.targetActor = actor.copy();
    this.critics = new Critics(settings.critics, observationSize, actionSize, settings, random);
    this.optimiser = new Adam(actor.all, { learningRate: settings.actorLearningRate });
    this.buffer = new ReplayBuffer(settings.bufferSize, observationSize, actionSize);
    this.agent = { actor, critic: this.critics.networks[0] };
    this.parts = {
      ...this.critics.parts,
      actor,
      targetActor: this.targetActor,
      actorAdam: this.optimiser,
      buffer: this.buffer,
    };
  }

  step(random: Random, done: number): Metrics {
    const { process, settings, buffer } = this;
    const [greedy, deviation] = [actorPolicy(process, this.agent.actor), scheduled(settings.noise, done)];
    const noisy: Policy<State> = (states) => greedy(states).map((action) => withNoise(action, deviation, random));
    const reward = gatherExperience(process, noisy, buffer, settings, random, done);
    this.optimiser.rateScale = this.critics.optimiser.rateScale = cosineDecay(done);
    let criticLoss = 0;
    for (let update = 1; update <= settings.updatesPerStep; update++) {
      const batch = buffer.sample(settings.batchSize, random);
      criticLoss += this.critics.learn(batch, this.valuesAhead(batch.next, random)) / settings.updatesPerStep;
      if (update % settings.actorDelay === 0) this.improveActor(batch.observation);
    }
    return { reward, criticLoss };
  }

  private valuesAhead(observations: Float32Array, random: Random): Float32Array {
    const { observationSize, actionSize } = this.process;
    if (this.settings.discount === 0) return new Float32Array(observations.length / observationSize);
    const actions = withNoise(this.targetActor.predict(observations), this.settings.targetNoise, random);
    return valuesOf(() => this.critics.targetValue(matrix(observations, observationSize), matrix(actions, actionSize)));
  }

  private improveActor(values: Float32Array): void {
    const { actor, critic } = this.agent;
    this.optimiser.minimise(() => {
      const observations = matrix(values, actor.inputSize);
      const outputs = actor.forward(observations);
      const actions = outputs.dataSync<'float32'>();
      const slopes = tf
        .grad((tried) => critic.forward(tf.concat([observations, tried], 1)).sum())(matrix(actions, actor.outputSize))
        .dataSync();
      const gradient = actions.map((action, at) => {
        const push = Math.abs(action) > SATURATION ? (SATURATION_PUSH * action) / (1.001 - action * action) : 0;
        return (push - slopes[at]) / outputs.shape[0];
      });
      return pushBack(outputs, gradient);
    });
    this.targetActor.moveTowards(actor, this.settings.targetRate);
  }
}
