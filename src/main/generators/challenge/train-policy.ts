import { deriveSeed, Random } from '../../../shared/random.ts';
import { type ActorCriticSettings, ActorCriticTrainer, TD3 } from '../../learning/actor-critic.ts';
import { actorPolicy } from '../../learning/agent.ts';
import { startBackend } from '../../learning/backend.ts';
import { randomPolicy } from '../../learning/decision-process.ts';
import { type ModelCard, saveModel } from '../../learning/model-store.ts';
import { packNetworks } from '../../learning/network-store.ts';
import { disposeTrainer } from '../../learning/training.ts';
import { type TrainingOptions, trainByRecipe } from '../../learning/training-options.ts';
import { policyFigures } from './measures.ts';
import { loadLevelProcess } from './models.ts';
import { challengeModelName, type PolicyAlgorithm } from './parts.ts';

const TD3_SETTINGS: ActorCriticSettings = {
  ...TD3,
  hidden: [64, 64],
  learningRate: 2e-3,
  actorLearningRate: 4e-4,
  discount: 0.99,
  targetRate: 0.03,
  episodesPerStep: 16,
  updatesPerStep: 16,
  batchSize: 128,
  bufferSize: 100_000,
  randomChance: [0.8, 0.1],
  noise: [0.5, 0.12],
  virtualSimulations: 0,
};

/** A step of either plays about as many levels, as the thesis gives both the same time. */
const SETTINGS: Readonly<Record<PolicyAlgorithm, ActorCriticSettings>> = {
  td3: TD3_SETTINGS,
  'vs-td3': { ...TD3_SETTINGS, discount: 0.5, episodesPerStep: 2, virtualSimulations: 1 },
};
const USUAL_STEPS = 500;
const SCORED_LEVELS = 100;

const DEPARTURES = [
  'The networks are small and dense. They see the outline of the last three patterns and a count of the hazards so far, so that one policy serves any length.',
  'The damage wanted is an input, where the thesis fixes it at 4.',
  'A level is judged by four trials in training, exploration uses Gaussian noise, and virtual simulation plays one ending where the thesis plays five.',
];

/** Trains on the CGAN in the output folder, or else on the shipped one. */
export async function trainChallengePolicy(algorithm: PolicyAlgorithm, options: TrainingOptions): Promise<ModelCard> {
  const backend = await startBackend();
  const name = challengeModelName(algorithm);
  const random = new Random(deriveSeed(options.seed, name));
  const process = await loadLevelProcess(options.output);
  const settings = SETTINGS[algorithm];
  const trainer = new ActorCriticTrainer(process, settings, random);
  try {
    const dataKey = process.gan.library.patterns.length;
    const recipe = { name, usualSteps: USUAL_STEPS, settings: { ...settings }, flags: `--part ${algorithm}`, dataKey };
    const run = await trainByRecipe(trainer, recipe, options);
    const [onUnseenStarts, byChance] = [actorPolicy(process, trainer.agent.actor), randomPolicy(process, random)].map(
      (policy) => policyFigures(process, policy, SCORED_LEVELS, options.seed),
    );
    const card = {
      ...run,
      command: run.command.replace(name, 'challenge'),
      description: `Steers the CGAN towards a chosen damage, by chapter 6 of Nam's thesis (${algorithm}).`,
      data: `Its own levels, made through ${challengeModelName('cgan')} and judged by Tilesong's human-like tester`,
      backend,
      departures: DEPARTURES,
      scores: { onUnseenStarts, random: byChance },
    };
    await saveModel(options.output, { card, ...packNetworks(trainer.agent, null) }, 16);
    return card;
  } finally {
    disposeTrainer(trainer);
  }
}
