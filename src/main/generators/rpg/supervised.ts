import { PARAMETERS_PER_BATTLE } from '../../../shared/games/rpg/stage.ts';
import { range } from '../../../shared/numbers.ts';
import type { Random } from '../../../shared/random.ts';
import { Adam } from '../../learning/adam.ts';
import { type Agent, actorArchitecture } from '../../learning/agent.ts';
import { concatenate, matrix, Network, perceptron } from '../../learning/network.ts';
import { cosineDecay, type Metrics, type Trainer } from '../../learning/training.ts';
import type { Draft, StageProcess } from './stage-process.ts';

export interface SupervisedSettings {
  readonly hidden: readonly number[];
  readonly learningRate: number;
  readonly batchSize: number;
  /** The generator imitates this many random stages that score above `goodScore`. */
  readonly goodStages: number;
  readonly goodScore: number;
  /** The evaluator learns the scores of this many random stages, good or bad. */
  readonly anyStages: number;
}

/** The thesis's supervised baseline, with the evaluator that lets DAGP use it (sections 5.2.1 and 5.2.3). */
export class SupervisedTrainer implements Trainer {
  readonly agent: Agent;
  readonly parts: Trainer['parts'];
  private readonly optimiser: Adam;
  private readonly good: Draft[] = [];
  private readonly any: Draft[];

  constructor(
    private readonly process: StageProcess,
    private readonly settings: SupervisedSettings,
    random: Random,
  ) {
    const { hidden, goodStages, goodScore, anyStages } = settings;
    const actor = new Network(actorArchitecture(process, hidden), random);
    const critic = new Network(perceptron(process.observationSize + process.actionSize, hidden, 1, 0.1), random);
    this.agent = { actor, critic };
    this.optimiser = new Adam([...actor.all, ...critic.all], settings);
    this.parts = { actor, critic, adam: this.optimiser };
    const draw = (): Draft => process.randomStart(process.structure.length, random);
    this.any = range(anyStages).map(draw);
    while (this.good.length < goodStages) {
      const draft = draw();
      if (process.reward(draft) > goodScore) this.good.push(draft);
    }
  }

  step(random: Random, done: number): Metrics {
    const { actor, critic } = this.agent;
    const [good, any] = [this.good, this.any].map((drafts) => this.sample(drafts, random));
    this.optimiser.rateScale = cosineDecay(done);
    const errorOf = (network: Network, inputs: ArrayLike<number>[], wanted: ArrayLike<number>[]) =>
      network
        .forward(matrix(concatenate(inputs), network.inputSize))
        .sub(matrix(concatenate(wanted), network.outputSize))
        .square()
        .mean();
    const loss = this.optimiser.minimise(() =>
      errorOf(
        actor,
        good.map(({ observation }) => observation),
        good.map(({ action }) => action),
      ).add(
        errorOf(
          critic,
          any.flatMap(({ observation, action }) => [observation, action]),
          any.map(({ draft }) => [this.process.reward(draft)]),
        ),
      ),
    );
    return { loss };
  }

  /** Stages cut before a random battle, with that battle as the action. */
  private sample(
    drafts: readonly Draft[],
    random: Random,
  ): { draft: Draft; observation: Float32Array; action: number[] }[] {
    const { process } = this;
    return range(this.settings.batchSize).map(() => {
      const [draft, battle] = [random.pick(drafts), random.below(process.structure.length)];
      const at = battle * PARAMETERS_PER_BATTLE;
      const action = draft.slice(at, at + PARAMETERS_PER_BATTLE).map((share) => 2 * share - 1);
      // Without a recovery the third number is unused, and DAGP will try any value there.
      if (!process.structure[battle]) action[2] = random.between(-1, 1);
      return { draft, observation: process.observe(draft.slice(0, at)), action };
    });
  }
}
