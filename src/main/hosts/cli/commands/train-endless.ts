import type { Command } from 'commander';
import { ENDLESS_REWARDS, type EndlessReward } from '../../../../shared/training/rewards.ts';
import { LEARNERS } from '../../../../shared/training/subjects.ts';
import {
  addTrainingCommand,
  type CorpusFlags,
  corpusOption,
  fromOption,
  isOwnCorpus,
  readCorpusWithNotes,
  rewardsOption,
  tileOption,
  workersOption,
} from '../training-command.ts';

interface Flags extends CorpusFlags {
  readonly rewards: readonly EndlessReward[];
}

export function addTrainEndlessCommands(train: Command): void {
  const trainers = (): Promise<typeof import('../../../generators/endless/train.ts')> =>
    import('../../../generators/endless/train.ts');
  addTrainingCommand<Flags>(train, {
    name: 'endless',
    description: "the endless level's booster and designer, in turn",
    example: 'train endless --corpus my-levels -o my-models --minutes 10',
    learners: LEARNERS.endless,
    options: [corpusOption(), tileOption(), fromOption(), rewardsOption(ENDLESS_REWARDS), workersOption()],
    adapts: isOwnCorpus,
    async train(options, flags) {
      const { trainInTurn } = await import('../../../learning/training-options.ts');
      return trainInTurn((await trainers()).endlessParts(await readCorpusWithNotes(flags), flags.rewards), options);
    },
  });
  addTrainingCommand<Flags>(train, {
    name: 'endless-booster',
    description: 'the GAN that turns latents into narrow segments, cannons included',
    example: 'train endless-booster --corpus my-levels -o my-models --minutes 4',
    learners: ['endless-booster'],
    options: [corpusOption(), tileOption(), fromOption()],
    adapts: isOwnCorpus,
    async train(options, flags) {
      const { trainBooster } = await import('../../../generators/segments/train-booster.ts');
      return trainBooster((await trainers()).ENDLESS_BOOSTER, await readCorpusWithNotes(flags), options);
    },
  });
  addTrainingCommand<Flags>(train, {
    name: 'endless-designer',
    description: "the policy that steers the output folder's endless booster, or else the shipped one",
    example: 'train endless-designer -o my-models --rewards fun,playability --minutes 5',
    learners: ['endless-designer'],
    options: [fromOption('nothing'), rewardsOption(ENDLESS_REWARDS), workersOption()],
    train: async (options, { rewards }) => (await trainers()).trainEndlessDesigner(rewards, options),
  });
}
