import type { Command } from 'commander';
import { example } from '../options.ts';

export function addEvaluateCommand(program: Command): void {
  const evaluate = program
    .command('evaluate')
    .description("measure a generator and print our figures beside its paper's")
    .addHelpText('after', example('evaluate oparl'));
  void evaluate;
}
