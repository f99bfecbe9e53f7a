import { deriveSeed, Random } from '../../../shared/random.ts';
import { startBackend } from '../../learning/backend.ts';
import { type ModelCard, modelFolder, readCard, roundedScores, saveModel } from '../../learning/model-store.ts';
import { type PpoSettings, PpoTrainer } from '../../learning/ppo.ts';
import { disposeTrainer, type Metrics } from '../../learning/training.ts';
import { type TrainingOptions, trainByRecipe, withShareOfTime } from '../../learning/training-options.ts';
import { Booster } from '../segments/booster.ts';
import type { Corpus } from '../segments/corpus.ts';
import { loadRepairer } from '../segments/repairer.ts';
import { SYMBOLS } from '../segments/strip.ts';
import { type BoosterKind, trainBooster } from '../segments/train-booster.ts';
import { EndlessEnvironments } from './environments.ts';
import { measureWithoutResampling } from './evaluate.ts';
import { ENDLESS_WIDTH } from './experience.ts';
import { designerOf, ENDLESS_LATENTS, type EndlessDesigner, packPolicy, RANDOM_DESIGNER } from './models.ts';
import type { EndlessReward } from './rewards.ts';

export const ENDLESS_BOOSTER: BoosterKind = {
  name: 'endless-booster',
  description: "EDRL's GAN booster, which turns 32 latents into a segment of 14 x 14 tiles, cannons included.",
  width: ENDLESS_WIDTH,
  latents: ENDLESS_LATENTS,
  tileCount: SYMBOLS.length,
  usualSteps: 7000,
};

const ENVIRONMENTS = 64;
const USUAL_STEPS = 120;
const SCORED_LEVELS = 20;
const PPO_SETTINGS: PpoSettings = {
  units: 64,
  initialDeviation: 0.7,
  learningRate: 1e-3,
  clip: 0.2,
  valueWeight: 0.5,
  entropyWeight: 0.1,
  discount: 0.98,
  lambda: 0.7,
  maximumNorm: 0.5,
  rolloutSteps: 32,
  unrolledSteps: 4,
  epochs: 4,
  minibatches: 4,
};

/** Trains the designer for the booster and repairer in the output folder, or else for the shipped ones. */
export async function trainEndlessDesigner(
  rewards: readonly EndlessReward[],
  options: TrainingOptions,
): Promise<ModelCard> {
  const backend = await startBackend();
  const boosterFolder = modelFolder(ENDLESS_BOOSTER.name, options.output);
  const [booster, boosterCard, repairer] = await Promise.all([
    Booster.load(boosterFolder),
    readCard(boosterFolder),
    loadRepairer(options.output),
  ]);
  const random = new Random(deriveSeed(options.seed, 'endless-designer'));
  const environments = new EndlessEnvironments({ booster, repairer }, rewards, ENVIRONMENTS, random);
  const trainer = new PpoTrainer(environments, PPO_SETTINGS, random);
  try {
    const recipe = {
      name: 'endless-designer',
      usualSteps: USUAL_STEPS,
      settings: { ...PPO_SETTINGS, environments: ENVIRONMENTS, rewards },
      flags: `--rewards ${rewards.join(',')}`,
      dataKey: JSON.stringify(boosterCard.scores),
    };
    const run = await trainByRecipe(trainer, recipe, options);
    const score = (designer: EndlessDesigner): Metrics =>
      roundedScores(measureWithoutResampling({ booster, repairer, designer }, SCORED_LEVELS, options.seed));
    const card: ModelCard = {
      ...run,
      description: "EDRL's recurrent PPO designer, which picks each segment's latent from those before.",
      data: `Its own play with a booster that learnt from ${boosterCard.data}`,
      backend,
      departures: [
        'It trains for fewer steps at a higher rate, on 64 environments of 32 steps, with gradients through 4 steps of memory. It starts with a smaller deviation, clips at 0.2 and looks less far ahead, all of which makes it learn sooner.',
        'In combined rewards, scaled fun counts four times. With equal weights the best policy lies outside the bounds of fun.',
        'The entropy weight applies to the mean over the latents, not their sum, which would drive every action to a corner.',
      ],
      scores: { onNewLevels: score(designerOf(trainer.policy)), randomLatents: score(RANDOM_DESIGNER) },
    };
    await saveModel(options.output, { card, ...packPolicy(trainer.policy) }, 16);
    return card;
  } finally {
    disposeTrainer(trainer);
  }
}

export async function trainEndless(
  corpus: Corpus,
  rewards: readonly EndlessReward[],
  options: TrainingOptions,
): Promise<ModelCard[]> {
  return [
    await trainBooster(ENDLESS_BOOSTER, corpus, withShareOfTime(options, 0.4)),
    await trainEndlessDesigner(rewards, withShareOfTime(options, 0.6)),
  ];
}
