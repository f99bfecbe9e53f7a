import { range } from '../../../shared/numbers.ts';
import { deriveSeed, Random } from '../../../shared/random.ts';
import { startBackend } from '../../learning/backend.ts';
import { type ModelCard, modelFolder, readCard, roundedScores, saveModel } from '../../learning/model-store.ts';
import { packNetworks } from '../../learning/network-store.ts';
import { type SacSettings, SacTrainer } from '../../learning/sac.ts';
import { disposeTrainer, type Metrics, meansOf } from '../../learning/training.ts';
import { type TrainingOptions, trainByRecipe } from '../../learning/training-options.ts';
import { Booster } from '../segments/booster.ts';
import { loadRepairer } from '../segments/repairer.ts';
import { Designer, type Proposer, RANDOM_PROPOSER } from './designer.ts';
import { DesignerEnvironments, EPISODE_SEGMENTS } from './designer-environments.ts';
import type { PlatformerModels } from './models.ts';
import { REWARDS, type Reward } from './rewards.ts';

const ENVIRONMENTS = 50;
const USUAL_STEPS = 3000;
const SAC_SETTINGS: SacSettings = {
  hidden: [128, 128, 128],
  learningRate: 1e-3,
  discount: 0.7,
  targetRate: 0.005,
  batchSize: 192,
  updatesPerStep: 4,
  bufferSize: 200_000,
  targetEntropy: 6,
  initialTemperature: 0.02,
};

/** The training task's measures, as in the left half of OPARL's Table I, over whole episodes. */
export function measureInTraining(models: PlatformerModels, episodes: number, seed: number): Metrics {
  const random = new Random(deriveSeed(seed, 'measure'));
  const environments = new DesignerEnvironments(models, REWARDS, episodes, random);
  const steps = range(EPISODE_SEGMENTS).map(
    () => environments.step(models.designer.propose(environments.wishes(), random), random).metrics,
  );
  return meansOf(steps);
}

/** Trains the designer for the booster and repairer in the output folder, or else for the shipped ones. */
export async function trainDesigner(rewards: readonly Reward[], options: TrainingOptions): Promise<ModelCard> {
  const backend = await startBackend();
  const boosterFolder = modelFolder('booster', options.output);
  const [booster, boosterCard, repairer] = await Promise.all([
    Booster.load(boosterFolder),
    readCard(boosterFolder),
    loadRepairer(options.output),
  ]);
  const random = new Random(deriveSeed(options.seed, 'designer'));
  const environments = new DesignerEnvironments({ booster, repairer }, rewards, ENVIRONMENTS, random);
  const trainer = new SacTrainer(environments, SAC_SETTINGS, random);
  try {
    const run = await trainByRecipe(
      trainer,
      {
        name: 'designer',
        usualSteps: USUAL_STEPS,
        settings: { ...SAC_SETTINGS, environments: ENVIRONMENTS, rewards },
        flags: `--rewards ${rewards.join(',')}`,
        dataKey: JSON.stringify(boosterCard.scores),
      },
      options,
    );
    const networks = { actor: trainer.actor, critic: trainer.critics.networks[0] };
    const score = (designer: Proposer): Metrics =>
      roundedScores(measureInTraining({ booster, repairer, designer }, 20, options.seed));
    const card: ModelCard = {
      ...run,
      description:
        "OPARL's SAC designer, which picks the next segment's latent from the last two and a target difficulty.",
      data: `Its own play with a booster that learnt from ${boosterCard.data}`,
      backend,
      departures: [
        'The networks are half as wide and train for fewer steps, at a higher rate that decays.',
        "The target entropy is 6 where the paper has -20, which made the paper's levels much alike.",
        'The playability test starts 12 columns before the new segment, so that one fault is not charged twice.',
      ],
      scores: { onNewEpisodes: score(new Designer(networks)), randomLatents: score(RANDOM_PROPOSER) },
    };
    await saveModel(options.output, { card, ...packNetworks(networks, null) }, 16);
    return card;
  } finally {
    disposeTrainer(trainer);
  }
}
