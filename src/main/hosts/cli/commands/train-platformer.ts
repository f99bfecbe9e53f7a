import { type Command, Option } from 'commander';
import { REWARDS, type Reward } from '../../../../shared/training/rewards.ts';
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
  readonly rewards: readonly Reward[];
}

export function addTrainPlatformerCommands(train: Command): void {
  addTrainingCommand<Flags>(train, {
    name: 'platformer',
    description: 'the booster, the repairer and the designer, in turn',
    example: 'train platformer --corpus my-levels -o my-models --minutes 10',
    learners: LEARNERS.platformer,
    options: [corpusOption(), tileOption(), fromOption(), rewardsOption(REWARDS), workersOption()],
    adapts: isOwnCorpus,
    async train(options, flags) {
      const { platformerParts } = await import('../../../generators/platformer/train.ts');
      const { trainInTurn } = await import('../../../learning/training-options.ts');
      return trainInTurn(platformerParts(await readCorpusWithNotes(flags), flags.rewards), options);
    },
  });
  addTrainingCommand<Flags>(train, {
    name: 'booster',
    description: 'the GAN that turns latents into segments',
    example: 'train booster --corpus my-levels -o my-models --minutes 5',
    learners: ['booster'],
    options: [corpusOption(), tileOption(), fromOption()],
    adapts: isOwnCorpus,
    async train(options, flags) {
      const { SONG_BOOSTER } = await import('../../../generators/platformer/train.ts');
      const { trainBooster } = await import('../../../generators/segments/train-booster.ts');
      return trainBooster(SONG_BOOSTER, await readCorpusWithNotes(flags), options);
    },
  });
  addTrainingCommand<Flags>(train, {
    name: 'repairer',
    description: 'the network that finds broken pipes',
    example: 'train repairer --corpus my-levels -o my-models',
    learners: ['repairer'],
    options: [corpusOption(), tileOption(), fromOption()],
    adapts: isOwnCorpus,
    async train(options, flags) {
      const { trainRepairer } = await import('../../../generators/segments/train-repairer.ts');
      return trainRepairer(await readCorpusWithNotes(flags), options);
    },
  });
  addTrainingCommand<Flags>(train, {
    name: 'designer',
    description: "the policy that steers the output folder's booster, or else the shipped one",
    example: 'train designer -o my-models --rewards controllability,playability --minutes 5',
    learners: ['designer'],
    options: [
      fromOption('nothing'),
      rewardsOption(REWARDS),
      workersOption(),
      new Option('--corpus <folder>', 'not read: the designer learns from its booster alone'),
    ],
    async train(options, { rewards }) {
      const { trainDesigner } = await import('../../../generators/platformer/train-designer.ts');
      return trainDesigner(rewards, options);
    },
  });
}
