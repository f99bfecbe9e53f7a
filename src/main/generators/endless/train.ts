import { deriveSeed, Random } from '../../../shared/random.ts';
import type { EndlessReward } from '../../../shared/training/rewards.ts';
import { platformerSample, type Sample } from '../../../shared/training/samples.ts';
import { valuesFor } from '../../../shared/training/settings.ts';
import { startBackend } from '../../learning/backend.ts';
import { type ModelCard, modelFolder, readCard, roundedScores, saveModel } from '../../learning/model-store.ts';
import { adoptWeights } from '../../learning/network-store.ts';
import { type PpoSettings, PpoTrainer } from '../../learning/ppo.ts';
import { POLICY_NETWORKS, type RecurrentPolicy } from '../../learning/recurrent-policy.ts';
import { rolloutsHere, rolloutsOnWorkers } from '../../learning/rollouts.ts';
import { disposeTrainer, type Metrics } from '../../learning/training.ts';
import { type TrainingOptions, type TrainingPart, trainByRecipe } from '../../learning/training-options.ts';
import type { Corpus } from '../segments/corpus.ts';
import { loadMakers } from '../segments/makers.ts';
import { joinStrips, rowsOf, SYMBOLS } from '../segments/strip.ts';
import { type BoosterKind, trainBooster } from '../segments/train-booster.ts';
import { firstOf } from '../variety/varied-picks.ts';
import { type EndlessMove, type EndlessResult, endlessMoves } from './endless-moves.ts';
import { EndlessEnvironments } from './environments.ts';
import { measureWithoutResampling } from './evaluate.ts';
import { ENDLESS_WIDTH } from './experience.ts';
import {
  designerOf,
  ENDLESS_LATENTS,
  type EndlessDesigner,
  type EndlessModels,
  loadPolicy,
  packPolicy,
  RANDOM_DESIGNER,
} from './models.ts';
import { paperSegments } from './paper-method.ts';

export const ENDLESS_BOOSTER: BoosterKind = {
  name: 'endless-booster',
  description: "EDRL's GAN booster, which turns 32 latents into a segment of 14 x 14 tiles, cannons included.",
  width: ENDLESS_WIDTH,
  latents: ENDLESS_LATENTS,
  tileCount: SYMBOLS.length,
  usualSteps: 7000,
};

const ENVIRONMENTS = 64;
const USUAL_STEPS = 280;
const SCORED_LEVELS = 20;
const SAMPLED_SEGMENTS = 6;
const PPO_SETTINGS = {
  units: 64,
  valueWeight: 0.5,
  maximumNorm: 0.5,
  rolloutSteps: 32,
  unrolledSteps: 4,
  epochs: 4,
  minibatches: 4,
};

function samplesOf(models: EndlessModels, random: Random): Sample[] {
  const segments = [...firstOf(paperSegments(models, 'policy', random), SAMPLED_SEGMENTS)];
  return [platformerSample(rowsOf(joinStrips(segments.map(({ strip }) => strip))), 'The start of an endless level')];
}

async function adoptPolicy({ networks }: RecurrentPolicy, from: string): Promise<void> {
  const base = await loadPolicy(modelFolder('endless-designer', from));
  for (const name of POLICY_NETWORKS) adoptWeights(networks[name], base.networks[name].save());
}

/** Trains the designer for the booster and repairer in the output folder, or else for the shipped ones. */
export async function trainEndlessDesigner(
  rewards: readonly EndlessReward[],
  options: TrainingOptions,
): Promise<ModelCard> {
  const { output, from, workers = 0 } = options;
  const backend = await startBackend();
  const [makers, boosterCard] = await Promise.all([
    loadMakers(ENDLESS_BOOSTER.name, output),
    readCard(modelFolder(ENDLESS_BOOSTER.name, output)),
  ]);
  const random = new Random(deriveSeed(options.seed, 'endless-designer'));
  const rollouts =
    workers > 0
      ? rolloutsOnWorkers<EndlessMove, EndlessResult>(workers, 'endless-moves.worker.js', output)
      : rolloutsHere(endlessMoves(makers));
  const { funWeight, ...chosen } = valuesFor('endless-designer', options.settings);
  const settings: PpoSettings = { ...chosen, ...PPO_SETTINGS };
  const environments = new EndlessEnvironments(makers, { rewards, funWeight }, ENVIRONMENTS, random, rollouts);
  const trainer = new PpoTrainer(environments, settings, random);
  try {
    if (from !== undefined) await adoptPolicy(trainer.policy, from);
    const run = await trainByRecipe(
      trainer,
      {
        name: 'endless-designer',
        learner: 'endless-designer',
        usualSteps: USUAL_STEPS,
        settings: { ...settings, environments: ENVIRONMENTS, rewards, funWeight },
        command: `endless-designer --rewards ${rewards.join(',')}`,
        from,
        dataKey: JSON.stringify(boosterCard.scores),
        samples: (source) => samplesOf({ ...makers, designer: designerOf(trainer.policy) }, source),
      },
      options,
    );
    const score = (designer: EndlessDesigner): Metrics =>
      roundedScores(measureWithoutResampling({ ...makers, designer }, SCORED_LEVELS, options.seed));
    const card: ModelCard = {
      ...run,
      description: "EDRL's recurrent PPO designer, which picks each segment's latent from those before.",
      data: `Its own play with a booster that learnt from ${boosterCard.data}`,
      backend,
      departures: [
        'It trains for fewer steps at a higher rate, on 64 environments of 32 steps, with gradients through 4 steps of memory. It starts with a smaller deviation, clips at 0.2 and looks less far ahead, all of which makes it learn sooner.',
        'In combined rewards, scaled fun counts 2.2 times. With equal weights the best policy lies outside the bounds of fun.',
        'The entropy weight is 0.3 on the mean over the latents, where the paper has 0.1 on their sum, which would drive every action to a corner.',
      ],
      scores: { onNewLevels: score(designerOf(trainer.policy)), randomLatents: score(RANDOM_DESIGNER) },
    };
    await saveModel(output, { card, ...packPolicy(trainer.policy) }, 16);
    return card;
  } finally {
    disposeTrainer(trainer);
    await rollouts.close();
  }
}

export function endlessParts(corpus: Corpus, rewards: readonly EndlessReward[]): TrainingPart[] {
  return [
    { model: ENDLESS_BOOSTER.name, share: 0.4, train: (options) => trainBooster(ENDLESS_BOOSTER, corpus, options) },
    { model: 'endless-designer', share: 0.6, train: (options) => trainEndlessDesigner(rewards, options) },
  ];
}
