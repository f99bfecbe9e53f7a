import type { Command } from 'commander';
import { METHODS } from '../../../../shared/level/generated-level.ts';
import type { RunnerEvaluation } from '../../../generators/runner/evaluate.ts';
import { example, jsonOption, seedOption } from '../options.ts';
import { clearProgress, formatTable, printJson, progressOf } from '../output.ts';
import { type ChartFlags, chartOptions } from '../runner-options.ts';

function report({ presses, placement }: RunnerEvaluation): string {
  const pressRows = [...presses.songs, { name: 'mean', ...presses.mean }].map(({ name, studio, paper, random }) => [
    name,
    ...[studio, paper, random].map((score) => score.toFixed(3)),
  ]);
  const placementRows = METHODS.map((method) => {
    const { fitness, lowestFitness, mixError, hitsOnGuideline, hitsWithoutPressing } = placement[method];
    const shares = [fitness, lowestFitness, mixError].map((share) => share.toFixed(3));
    return [method, ...shares, String(hitsOnGuideline), String(hitsWithoutPressing)];
  });
  return [
    'Press starts: F within 50 ms, on each song when left out of tuning and training (the paper gives no figure)',
    formatTable([['song', 'studio', 'paper', 'random'], ...pressRows]),
    '',
    'Placement: fitness as a share of that of the rule of height thresholds',
    formatTable([
      ['method', 'fitness', 'worst song', 'mix error', 'hits on guideline', 'hits never pressing'],
      ...placementRows,
      ['random', placement.random.fitness.toFixed(3)],
    ]),
  ].join('\n');
}

export function addEvaluateRunnerCommand(evaluate: Command): void {
  const command = evaluate
    .command('runner')
    .description("the runner's presses against note charts, and its placement; it takes a few minutes");
  for (const option of chartOptions()) command.addOption(option);
  command
    .addOption(seedOption().default(1, '1'))
    .addOption(jsonOption())
    .addHelpText('after', example('evaluate runner'))
    .action(async ({ corpus, notes, seed, json }: ChartFlags & { readonly seed: number; readonly json?: boolean }) => {
      const { evaluateRunner } = await import('../../../generators/runner/evaluate.ts');
      const onProgress = progressOf('Evaluating');
      const evaluation = await evaluateRunner(corpus, notes, seed, onProgress).finally(clearProgress);
      if (json) printJson(evaluation);
      else console.log(report(evaluation));
    });
}
