import type { Command } from 'commander';
import type { RpgEvaluation } from '../../../generators/rpg/evaluate.ts';
import { formatFigures } from '../figures.ts';
import { example, jsonOption, modelsOption, seedOption } from '../options.ts';
import { clearProgress, printJson, showProgress } from '../output.ts';

function report({ policies, randomisedStarts, correlations, dagp, fronts, studio }: RpgEvaluation): string {
  return [
    formatFigures(
      'Policies with no search: the mean score over 200 unseen starts with one or two random battles',
      ['algorithm', 'events', 'ours', 'thesis'],
      policies.map(({ algorithm, events, score, thesis }) => [algorithm, `${events}`, score, thesis]),
    ),
    formatFigures(
      'Table 5.3: randomised initialisation',
      ['random battles', 'score', 'thesis', 'distance', 'thesis'],
      randomisedStarts.map((row) => [
        `${row.randomBattles}`,
        row.score,
        row.thesis.score,
        row.distance,
        row.thesis.distance,
      ]),
    ),
    formatFigures(
      'Figure 5.9: the correlation of Q-values and evaluations',
      ['battle', 'ours', 'thesis'],
      correlations.ours.map((ours, index) => [`${index + 2}`, ours, correlations.thesis[index]]),
    ),
    formatFigures(
      'Figure 5.10: DAGP from one start',
      ['d', 'n', 'score', 'distance', 'different winning strategies'],
      dagp.map((row) => [
        `${row.leastDistance}`,
        `${row.candidates}`,
        row.score,
        row.distance,
        row.differentStrategies,
      ]),
    ),
    formatFigures(
      'Figure 5.12: the fronts of score and distance',
      ['generator', 'd', 'n', 'floor', 'score', 'distance'],
      Object.entries(fronts).flatMap(([name, points]) =>
        points.map(({ leastDistance = '', candidates = '', floor, score, distance }) => [
          name,
          ...[leastDistance, candidates, floor].map(String),
          score,
          distance,
        ]),
      ),
    ),
    formatFigures(
      'studio: fifty stages each',
      ['events', 'win rate', 'score', 'lowest', 'distance', 'furthest from the win rate'],
      studio.map((row) => [
        `${row.events}`,
        `${row.target}`,
        row.score,
        row.lowestScore,
        row.distance,
        row.furthestFromTarget,
      ]),
    ),
  ].join('\n\n');
}

export function addEvaluateNamRpgCommand(evaluate: Command): void {
  evaluate
    .command('nam-rpg')
    .description("RPG stages, beside chapter 5 of Nam's thesis")
    .addOption(seedOption().default(1, '1'))
    .addOption(modelsOption())
    .addOption(jsonOption())
    .addHelpText('after', example('evaluate nam-rpg'))
    .action(async (flags: { readonly seed: number; readonly models?: string; readonly json?: boolean }) => {
      const { evaluateRpg } = await import('../../../generators/rpg/evaluate.ts');
      const evaluation = await evaluateRpg(flags, (part) => showProgress(`Evaluating ${part}`)).finally(clearProgress);
      if (flags.json) printJson(evaluation);
      else console.log(report(evaluation));
    });
}
