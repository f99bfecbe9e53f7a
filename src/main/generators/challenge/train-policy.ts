import { deriveSeed, Random } from '../../../shared/random.ts';
import type { PolicyAlgorithm } from '../../../shared/training/algorithms.ts';
import { valuesFor } from '../../../shared/training/settings.ts';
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
import { challengeModelName } from './parts.ts';
import { samplesOf } from './samples.ts';

const TD3_SETTINGS = {
  ...TD3,
  hidden: [64, 64],
  discount: 0.99,
  episodesPerStep: 16,
  updatesPerStep: 16,
  bufferSize: 100_000,
  randomChance: [0.8, 0.1],
  noise: [0.5, 0.12],
  virtualSimulations: 0,
} as const;

/** A step of either plays about as many levels, as the thesis gives both the same time. */
const SETTINGS = {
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
  const settings: ActorCriticSettings = { ...SETTINGS[algorithm], ...valuesFor('challenge-policy', options.settings) };
  const trainer = new ActorCriticTrainer(process, settings, random);
  try {
    const policy = actorPolicy(process, trainer.agent.actor);
    const run = await trainByRecipe(
      trainer,
      {
        name,
        learner: 'challenge-policy',
        usualSteps: USUAL_STEPS,
        settings: { ...settings },
        command: `challenge --part ${algorithm}`,
        dataKey: process.gan.library.patterns.length,
        samples: (source) => samplesOf(process, policy, source),
      },
      options,
    );
    const [onUnseenStarts, byChance] = [policy, randomPolicy(process, random)].map((each) =>
      policyFigures(process, each, SCORED_LEVELS, options.seed),
    );
    const card = {
      ...run,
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
