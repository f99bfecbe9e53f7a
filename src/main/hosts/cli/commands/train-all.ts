import { type Command, Option } from 'commander';
import { LEARNERS } from '../../../../shared/training/subjects.ts';
import type { ShippedData } from '../../../generators/training/shipped.ts';
import { paperDataOptions } from '../map-options.ts';
import { chartsOption } from '../runner-options.ts';
import { addTrainingCommand, workersOption } from '../training-command.ts';

export function addTrainAllCommand(train: Command): void {
  addTrainingCommand<ShippedData>(train, {
    name: 'all',
    description: 'every model that ships, from nothing and as it was made; it takes about an hour',
    example: 'train all --corpus TheVGLC --also "TheVGLC/Kid Icarus" -o retrained',
    learners: Object.values(LEARNERS).flat(),
    options: [
      new Option('--corpus <folder>', 'a clone of the VGLC').makeOptionMandatory(),
      ...paperDataOptions(),
      new Option('--also <folder...>', 'more games for the model of maps, each with its legend'),
      chartsOption('--charts <folder>'),
      workersOption(),
    ],
    async train(options, data) {
      const { trainShipped } = await import('../../../generators/training/shipped.ts');
      return trainShipped(data, options);
    },
  });
}
