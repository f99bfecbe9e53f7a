import type { Command } from 'commander';
import { ENDLESS_REWARDS, type EndlessReward } from '../../../generators/endless/rewards.ts';
import { addTrainingCommand, corpusOption, readCorpusWithNotes, rewardsOption } from '../training-command.ts';

interface Flags {
  readonly corpus: string;
  readonly rewards: readonly EndlessReward[];
}

export function addTrainEndlessCommands(train: Command): void {
  const trainers = (): Promise<typeof import('../../../generators/endless/train.ts')> =>
    import('../../../generators/endless/train.ts');
  addTrainingCommand<Flags>(train, {
    name: 'endless',
    description: "the endless level's booster and designer, in turn",
    example: 'train endless --corpus TheVGLC -o my-models --minutes 10',
    options: [corpusOption(), rewardsOption(ENDLESS_REWARDS)],
    async train(options, { corpus, rewards }) {
      const parts = await (await trainers()).trainEndless(await readCorpusWithNotes(corpus), rewards, options);
      return { ...parts[parts.length - 1], parts };
    },
  });
  addTrainingCommand<Flags>(train, {
    name: 'endless-booster',
    description: 'the GAN that turns latents into narrow segments, cannons included',
    example: 'train endless-booster --corpus TheVGLC -o my-models --minutes 4',
    options: [corpusOption()],
    async train(options, { corpus }) {
      const { trainBooster } = await import('../../../generators/segments/train-booster.ts');
      return trainBooster((await trainers()).ENDLESS_BOOSTER, await readCorpusWithNotes(corpus), options);
    },
  });
  addTrainingCommand<Flags>(train, {
    name: 'endless-designer',
    description: "the policy that steers the output folder's endless booster, or else the shipped one",
    example: 'train endless-designer -o my-models --rewards fun,playability --minutes 5',
    options: [rewardsOption(ENDLESS_REWARDS)],
    train: async (options, { rewards }) => (await trainers()).trainEndlessDesigner(rewards, options),
  });
}
