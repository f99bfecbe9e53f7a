import { type Command, Option } from 'commander';
import { REWARDS, type Reward } from '../../../generators/platformer/rewards.ts';
import { addTrainingCommand, corpusOption, readCorpusWithNotes, rewardsOption } from '../training-command.ts';

interface Flags {
  readonly corpus: string;
  readonly rewards: readonly Reward[];
}

export function addTrainPlatformerCommands(train: Command): void {
  addTrainingCommand<Flags>(train, {
    name: 'platformer',
    description: 'the booster, the repairer and the designer, in turn',
    example: 'train platformer --corpus TheVGLC -o my-models --minutes 10',
    options: [corpusOption(), rewardsOption(REWARDS)],
    async train(options, { corpus, rewards }) {
      const { trainPlatformer } = await import('../../../generators/platformer/train.ts');
      const parts = await trainPlatformer(await readCorpusWithNotes(corpus), rewards, options);
      return { ...parts[parts.length - 1], parts };
    },
  });
  addTrainingCommand<Flags>(train, {
    name: 'booster',
    description: 'the GAN that turns latents into segments',
    example: 'train booster --corpus TheVGLC -o my-models --minutes 5',
    options: [corpusOption()],
    async train(options, { corpus }) {
      const { SONG_BOOSTER } = await import('../../../generators/platformer/train.ts');
      const { trainBooster } = await import('../../../generators/segments/train-booster.ts');
      return trainBooster(SONG_BOOSTER, await readCorpusWithNotes(corpus), options);
    },
  });
  addTrainingCommand<Flags>(train, {
    name: 'repairer',
    description: 'the network that finds broken pipes',
    example: 'train repairer --corpus TheVGLC -o my-models',
    options: [corpusOption()],
    async train(options, { corpus }) {
      const { trainRepairer } = await import('../../../generators/segments/train-repairer.ts');
      return trainRepairer(await readCorpusWithNotes(corpus), options);
    },
  });
  addTrainingCommand<Flags>(train, {
    name: 'designer',
    description: "the policy that steers the output folder's booster, or else the shipped one",
    example: 'train designer -o my-models --rewards controllability,playability --minutes 5',
    options: [
      rewardsOption(REWARDS),
      new Option('--corpus <folder>', 'not read: the designer learns from its booster alone'),
    ],
    async train(options, { rewards }) {
      const { trainDesigner } = await import('../../../generators/platformer/train-designer.ts');
      return trainDesigner(rewards, options);
    },
  });
}
