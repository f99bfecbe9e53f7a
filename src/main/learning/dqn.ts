import type { Random } from '../../shared/random.ts';
import { Adam } from './adam.ts';
import type { CriticSettings } from './critics.ts';
import type { DecisionProcess, Policy } from './decision-process.ts';
import { type ExperienceSettings, gatherExperience } from './experience.ts';
import { concatenate, matrix, Network, perceptron } from './network.ts';
import { pushBack } from './push-back.ts';
import { ReplayBuffer } from './replay-buffer.ts';
import { cosineDecay, type Metrics, type Trainer } from './training.ts';

export interface DqnSettings extends CriticSettings, ExperienceSettings {
  /** How many evenly spaced values the one number of an action can take. */
  readonly choices: number;
}

/** The index of the highest value in each row. */
function bestChoices(values: Float32Array, choices: number): number[] {
  const best: number[] = [];
  for (let start = 0; start < values.length; start += choices) {
    let chosen = 0;
    for (let choice = 1; choice < choices; choice++)
      if (values[start + choice] > values[start + chosen]) chosen = choice;
    best.push(chosen);
  }
  return best;
}

export function dqnPolicy<State>(process: DecisionProcess<State>, network: Network): Policy<State> {
  const choices = network.outputSize;
  return (states) =>
    bestChoices(network.predict(concatenate(states.map((state) => process.observe(state)))), choices).map((choice) =>
      Float32Array.of((2 * choice) / (choices - 1) - 1),
    );
}

/** Deep Q-learning (Mnih et al., 2015) with double estimates, for a process whose action is one number. */
export class DqnTrainer<State> implements Trainer {
  readonly network: Network;
  readonly parts: Trainer['parts'];
  private readonly target: Network;
  private readonly optimiser: Adam;
  private readonly buffer: ReplayBuffer;

  constructor(
    private readonly process: DecisionProcess<State>,
    private readonly settings: DqnSettings,
    random: Random,
  ) {
    this.network = new Network(perceptron(process.observationSize, settings.hidden, settings.choices, 0.1), random);
    this.target = this.network.copy();
    this.optimiser = new Adam(this.network.all, settings);
    this.buffer = new ReplayBuffer(settings.bufferSize, process.observationSize, 1);
    this.parts = { network: this.network, target: this.target, adam: this.optimiser, buffer: this.buffer };
  }

  step(random: Random, done: number): Metrics {
    const { process, settings } = this;
    const reward = gatherExperience(process, dqnPolicy(process, this.network), this.buffer, settings, random, done);
    this.optimiser.rateScale = cosineDecay(done);
    let loss = 0;
    for (let update = 0; update < settings.updatesPerStep; update++) loss += this.update(random);
    return { reward, loss: loss / settings.updatesPerStep };
  }

  private update(random: Random): number {
    const { batchSize, choices, discount, targetRate } = this.settings;
    const { observation, action, reward, next, terminal } = this.buffer.sample(batchSize, random);
    const [ahead, best] = [this.target.predict(next), bestChoices(this.network.predict(next), choices)];
    let loss = 0;
    this.optimiser.minimise(() => {
      const outputs = this.network.forward(matrix(observation, this.network.inputSize));
      const values = outputs.dataSync();
      const gradient = new Float32Array(values.length);
      for (let row = 0; row < batchSize; row++) {
        const taken = row * choices + Math.round(((action[row] + 1) / 2) * (choices - 1));
        const error = values[taken] - reward[row] - discount * (1 - terminal[row]) * ahead[row * choices + best[row]];
        gradient[taken] = error / batchSize;
        loss += error ** 2 / batchSize;
      }
      return pushBack(outputs, gradient);
    });
    this.target.moveTowards(this.network, targetRate);
    return loss;
  }
}
