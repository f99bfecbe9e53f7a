import type { Command } from 'commander';
import { example } from '../options.ts';
import { addTrainAllCommand } from './train-all.ts';
import { addTrainChallengeCommand } from './train-challenge.ts';
import { addTrainEndlessCommands } from './train-endless.ts';
import { addTrainMapsCommand } from './train-maps.ts';
import { addTrainPlatformerCommands } from './train-platformer.ts';
import { addTrainRunnerCommand } from './train-runner.ts';
import { addTrainStageCommand } from './train-stage.ts';

export function addTrainCommand(program: Command): void {
  const train = program
    .command('train')
    .description('train a model on your own data')
    .addHelpText('after', example('train platformer --corpus my-levels -o my-models --minutes 10'));
  addTrainPlatformerCommands(train);
  addTrainEndlessCommands(train);
  addTrainRunnerCommand(train);
  addTrainMapsCommand(train);
  addTrainChallengeCommand(train);
  addTrainStageCommand(train);
  addTrainAllCommand(train);
}
