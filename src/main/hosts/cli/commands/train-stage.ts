import { type Command, Option } from 'commander';
import type { EventCount } from '../../../../shared/games/rpg/stage.ts';
import { STAGE_ALGORITHMS, type StageAlgorithm } from '../../../../shared/training/algorithms.ts';
import { eventsOption } from '../stage-options.ts';
import { addTrainingCommand } from '../training-command.ts';

export function addTrainStageCommand(train: Command): void {
  addTrainingCommand<{ readonly events?: EventCount; readonly algorithm: StageAlgorithm }>(train, {
    name: 'stage',
    description: 'a policy for RPG stages, which learns from the simulator and needs no corpus',
    example: 'train stage --events 12 -o my-models --minutes 2',
    learners: ['stage'],
    options: [
      eventsOption(),
      new Option('--algorithm <name>', 'how it learns').choices(STAGE_ALGORITHMS).default('ddpg'),
    ],
    async train(options, { events = 9, algorithm }) {
      const { trainStage } = await import('../../../generators/rpg/train.ts');
      return trainStage(events, algorithm, options);
    },
  });
}
