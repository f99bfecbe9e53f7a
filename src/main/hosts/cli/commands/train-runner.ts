import type { Command } from 'commander';
import { type ChartFlags, chartOptions } from '../runner-options.ts';
import { addTrainingCommand } from '../training-command.ts';

export function addTrainRunnerCommand(train: Command): void {
  addTrainingCommand<ChartFlags>(train, {
    name: 'runner',
    description: "the runner's SVMs, from songs with note charts",
    example: 'train runner --corpus charted-songs -o my-models',
    learners: ['runner'],
    options: chartOptions(),
    async train(options, { corpus, notes }) {
      const { trainRunner } = await import('../../../generators/runner/training/train.ts');
      return trainRunner(corpus, notes, options);
    },
  });
}
