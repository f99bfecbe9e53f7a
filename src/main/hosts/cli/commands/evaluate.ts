import type { Command } from 'commander';
import { example } from '../options.ts';
import { addEvaluateCvaeCommand } from './evaluate-cvae.ts';
import { addEvaluateEdrlCommand } from './evaluate-edrl.ts';
import { addEvaluateNamMarioCommand } from './evaluate-nam-mario.ts';
import { addEvaluateNamRpgCommand } from './evaluate-nam-rpg.ts';
import { addEvaluateOparlCommand } from './evaluate-oparl.ts';
import { addEvaluateRunnerCommand } from './evaluate-runner.ts';
import { addEvaluateStyleCommand } from './evaluate-style.ts';

export function addEvaluateCommand(program: Command): void {
  const evaluate = program
    .command('evaluate')
    .description("measure a generator and print our figures beside its paper's")
    .addHelpText('after', example('evaluate oparl'));
  addEvaluateOparlCommand(evaluate);
  addEvaluateEdrlCommand(evaluate);
  addEvaluateRunnerCommand(evaluate);
  addEvaluateStyleCommand(evaluate);
  addEvaluateCvaeCommand(evaluate);
  addEvaluateNamMarioCommand(evaluate);
  addEvaluateNamRpgCommand(evaluate);
}
