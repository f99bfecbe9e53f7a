import { deriveSeed, Random } from '../../../shared/random.ts';
import { REWARDS, type Reward } from '../../../shared/training/rewards.ts';
import { platformerSample, type Sample } from '../../../shared/training/samples.ts';
import { valuesFor } from '../../../shared/training/settings.ts';
import { startBackend } from '../../learning/backend.ts';
import { type ModelCard, modelFolder, readCard, roundedScores, saveModel } from '../../learning/model-store.ts';
import { adoptWeights, packNetworks } from '../../learning/network-store.ts';
import { rolloutsHere, rolloutsOnWorkers } from '../../learning/rollouts.ts';
import { type SacSettings, SacTrainer } from '../../learning/sac.ts';
import { disposeTrainer, type Metrics, meansOf } from '../../learning/training.ts';
import { type TrainingOptions, trainByRecipe } from '../../learning/training-options.ts';
import { loadMakers } from '../segments/makers.ts';
import { rowsOf } from '../segments/strip.ts';
import { difficultyCaption, SAMPLE_DIFFICULTIES } from '../segments/train-booster.ts';
import { archiveAfter, Designer, EMPTY_ARCHIVE, type Proposer, RANDOM_PROPOSER, randomLatent } from './designer.ts';
import { DesignerEnvironments, EPISODE_SEGMENTS } from './designer-environments.ts';
import { type DesignerMove, type DesignerResult, designerMoves } from './designer-moves.ts';
import type { PlatformerModels } from './models.ts';

/** The paper learns after every 100 transitions. Played all at once, they share out better between workers. */
export const ENVIRONMENTS = 100;
const USUAL_STEPS = 2500;
const SCORED_EPISODES = 20;

function sacSettingsOf(options: TrainingOptions): SacSettings {
  const { width, ...chosen } = valuesFor('designer', options.settings);
  return { hidden: [width, width, width], ...chosen, targetRate: 0.005, bufferSize: 200_000, initialTemperature: 0.02 };
}

/** The training task's measures, as in the left half of OPARL's Table I, over whole episodes. */
export async function measureInTraining(models: PlatformerModels, episodes: number, seed: number): Promise<Metrics> {
  const random = new Random(deriveSeed(seed, 'measure'));
  const environments = new DesignerEnvironments(models, REWARDS, episodes, random);
  const steps: Metrics[] = [];
  while (steps.length < EPISODE_SEGMENTS) {
    steps.push((await environments.step(models.designer.propose(environments.wishes(), random), random)).metrics);
  }
  return meansOf(steps);
}

function samplesOf({ booster, designer }: PlatformerModels, random: Random): Sample[] {
  const wishes = SAMPLE_DIFFICULTIES.map((target) => ({
    archive: archiveAfter(EMPTY_ARCHIVE, randomLatent(random)),
    target,
  }));
  return booster
    .decode(designer.propose(wishes, random))
    .map((strip, index) => platformerSample(rowsOf(strip), difficultyCaption(wishes[index].target, strip)));
}

async function adoptDesigner({ actor, critics }: SacTrainer, from: string): Promise<void> {
  const base = await Designer.load(modelFolder('designer', from));
  adoptWeights(actor, base.networks.actor.save());
  for (const critic of [...critics.networks, ...critics.targets]) adoptWeights(critic, base.networks.critic.save());
}

/** Trains the designer for the booster and repairer in the output folder, or else for the shipped ones. */
export async function trainDesigner(rewards: readonly Reward[], options: TrainingOptions): Promise<ModelCard> {
  const { output, from, workers = 0 } = options;
  const backend = await startBackend();
  const [makers, boosterCard] = await Promise.all([
    loadMakers('booster', output),
    readCard(modelFolder('booster', output)),
  ]);
  const random = new Random(deriveSeed(options.seed, 'designer'));
  const rollouts =
    workers > 0
      ? rolloutsOnWorkers<DesignerMove, DesignerResult>(workers, 'designer-moves.worker.js', output)
      : rolloutsHere(designerMoves(makers));
  const settings = sacSettingsOf(options);
  const environments = new DesignerEnvironments(makers, rewards, ENVIRONMENTS, random, rollouts);
  const trainer = new SacTrainer(environments, settings, random);
  try {
    if (from !== undefined) await adoptDesigner(trainer, from);
    const designer = new Designer({ actor: trainer.actor, critic: trainer.critics.networks[0] });
    const run = await trainByRecipe(
      trainer,
      {
        name: 'designer',
        learner: 'designer',
        usualSteps: USUAL_STEPS,
        settings: { ...settings, environments: ENVIRONMENTS, rewards },
        command: `designer --rewards ${rewards.join(',')}`,
        from,
        dataKey: JSON.stringify(boosterCard.scores),
        samples: (source) => samplesOf({ ...makers, designer }, source),
      },
      options,
    );
    const score = async (picker: Proposer): Promise<Metrics> =>
      roundedScores(await measureInTraining({ ...makers, designer: picker }, SCORED_EPISODES, options.seed));
    const card: ModelCard = {
      ...run,
      description:
        "OPARL's SAC designer, which picks the next segment's latent from the last two and a target difficulty.",
      data: `Its own play with a booster that learnt from ${boosterCard.data}`,
      backend,
      departures: [
        'The networks are half as wide and train for fewer steps, at a higher rate that decays, on 100 environments where the paper has 50.',
        "The target entropy is 6 where the paper has -20, which made the paper's levels much alike.",
        'The playability test starts 12 columns before the new segment, so that one fault is not charged twice.',
      ],
      scores: { onNewEpisodes: await score(designer), randomLatents: await score(RANDOM_PROPOSER) },
    };
    await saveModel(output, { card, ...packNetworks(designer.networks, null) }, 16);
    return card;
  } finally {
    disposeTrainer(trainer);
    await rollouts.close();
  }
}
