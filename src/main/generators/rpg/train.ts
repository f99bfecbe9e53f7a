import { type EventCount, STRUCTURES } from '../../../shared/games/rpg/stage.ts';
import { mean, range, roundTo } from '../../../shared/numbers.ts';
import { deriveSeed, Random } from '../../../shared/random.ts';
import type { StageAlgorithm } from '../../../shared/training/algorithms.ts';
import type { Sample } from '../../../shared/training/samples.ts';
import { type ChosenSettings, valuesFor } from '../../../shared/training/settings.ts';
import { type ActorCriticSettings, ActorCriticTrainer, DDPG } from '../../learning/actor-critic.ts';
import { actorPolicy } from '../../learning/agent.ts';
import { startBackend } from '../../learning/backend.ts';
import { type Policy, playOut, randomPolicy } from '../../learning/decision-process.ts';
import { type DqnSettings, DqnTrainer, dqnPolicy } from '../../learning/dqn.ts';
import { type ModelCard, saveModel } from '../../learning/model-store.ts';
import type { Network } from '../../learning/network.ts';
import { packNetworks } from '../../learning/network-store.ts';
import { disposeTrainer, type Trainer } from '../../learning/training.ts';
import { type TrainingOptions, type TrainingPart, trainByRecipe } from '../../learning/training-options.ts';
import { stageModelName } from './models.ts';
import { type Draft, StageProcess } from './stage-process.ts';
import { type SupervisedSettings, SupervisedTrainer } from './supervised.ts';

const USUAL_STEPS = 1200;
const HIDDEN = [64, 64];
const OFF_POLICY = { hidden: HIDDEN, episodesPerStep: 16, updatesPerStep: 8, bufferSize: 40_000 };
const DDPG_SETTINGS = {
  ...DDPG,
  ...OFF_POLICY,
  discount: 0.99,
  randomChance: [0.4, 0.1],
  noise: [0.3, 0.05],
  virtualSimulations: 0,
} as const;
const VS_DDPG_SETTINGS = { ...DDPG_SETTINGS, discount: 0.9, virtualSimulations: 2 };
const DQN_SETTINGS = {
  ...OFF_POLICY,
  discount: 0.98,
  choices: 101,
  randomChance: [0.6, 0.05],
  virtualSimulations: 0,
} as const;
const SUPERVISED_SETTINGS = { hidden: HIDDEN, goodStages: 5000, goodScore: 0.7, anyStages: 10_000 };

const DEPARTURES = [
  'The networks are small and dense, with higher learning rates, so that they train in a minute on a processor.',
  "Beside the stage so far, they see how the hero's health is spread over the strategies so far.",
  'Exploration uses Gaussian noise, and virtual simulation plays two endings where the thesis plays five.',
];

const UNSEEN_STARTS = 200;
const SAMPLED_STAGES = 3;

/** The mean score of a policy, with no search, over starts whose first one or two battles are random. */
export function policyScore(process: StageProcess, policy: Policy<Draft>, seed: number): number {
  const random = new Random(deriveSeed(seed, 'unseen starts'));
  const starts = range(UNSEEN_STARTS).map((index) => process.randomStart(1 + (index % 2), random));
  return mean(playOut(process, starts, policy).map((draft) => process.reward(draft)));
}

interface Learner {
  readonly trainer: Trainer;
  readonly networks: Record<string, Network>;
  readonly policy: Policy<Draft>;
  readonly settings: object;
}

function learnerFor(
  algorithm: StageAlgorithm,
  process: StageProcess,
  random: Random,
  chosen?: ChosenSettings,
): Learner {
  const { actorLearningRate, targetRate, ...common } = valuesFor('stage', chosen);
  if (algorithm === 'dqn') {
    const settings: DqnSettings = { ...DQN_SETTINGS, ...common, targetRate };
    const trainer = new DqnTrainer(process, settings, random);
    const { network } = trainer;
    return { trainer, networks: { network }, policy: dqnPolicy(process, network), settings };
  }
  const learning = algorithm === 'ddpg' ? DDPG_SETTINGS : VS_DDPG_SETTINGS;
  const reinforced: ActorCriticSettings = { ...learning, ...common, targetRate, actorLearningRate };
  const supervised: SupervisedSettings = { ...SUPERVISED_SETTINGS, ...common };
  const [trainer, settings] =
    algorithm === 'supervised'
      ? [new SupervisedTrainer(process, supervised, random), supervised]
      : [new ActorCriticTrainer(process, reinforced, random), reinforced];
  return { trainer, networks: trainer.agent, policy: actorPolicy(process, trainer.agent.actor), settings };
}

function samplesOf(process: StageProcess, policy: Policy<Draft>, random: Random): Sample[] {
  const starts = range(SAMPLED_STAGES).map(() => process.randomStart(1, random));
  return playOut(process, starts, policy).map((draft) => ({
    type: 'stage',
    battles: process.stageOf(draft),
    caption: `Score ${process.reward(draft).toFixed(2)}`,
  }));
}

export async function trainStage(
  events: EventCount,
  algorithm: StageAlgorithm,
  options: TrainingOptions,
): Promise<ModelCard> {
  const backend = await startBackend();
  const name = stageModelName(events, algorithm);
  const random = new Random(deriveSeed(options.seed, name));
  const process = new StageProcess(STRUCTURES[events], algorithm === 'dqn' ? 1 : 3);
  const { trainer, networks, policy, settings } = learnerFor(algorithm, process, random, options.settings);
  try {
    const run = await trainByRecipe(
      trainer,
      {
        name,
        learner: 'stage',
        usualSteps: USUAL_STEPS,
        settings: { ...settings },
        command: `stage --events ${events} --algorithm ${algorithm}`,
        samples: (source) => samplesOf(process, policy, source),
      },
      options,
    );
    const scoreOf = (one: Policy<Draft>): number => roundTo(policyScore(process, one, options.seed), 3);
    const card = {
      ...run,
      description: `Fills in an RPG stage of ${events} events, by chapter 5 of Nam's thesis (${algorithm}).`,
      data: "Its own stages, judged by Tilesong's simulator under the default rules",
      backend,
      departures: DEPARTURES,
      scores: { onUnseenStarts: scoreOf(policy), random: scoreOf(randomPolicy(process, random)) },
    };
    await saveModel(options.output, { card, ...packNetworks(networks, null) }, 16);
    return card;
  } finally {
    disposeTrainer(trainer);
  }
}

export function stagePart(events: EventCount, algorithm: StageAlgorithm): TrainingPart {
  return {
    model: stageModelName(events, algorithm),
    share: 1,
    train: (options) => trainStage(events, algorithm, options),
  };
}
