import type { Command } from 'commander';
import type { ChallengeEvaluation } from '../../../generators/challenge/evaluate.ts';
import { formatFigures } from '../figures.ts';
import { example, jsonOption, modelsOption, seedOption, wholeNumberBetween } from '../options.ts';
import { clearProgress, printJson, showProgress } from '../output.ts';

interface Flags {
  readonly seed: number;
  readonly levels: number;
  readonly models?: string;
  readonly json?: boolean;
}

const tiles = (count: number): string => count.toFixed(0);

function report({ policies, cgan, randomisedStarts, dagp }: ChallengeEvaluation): string {
  return [
    formatFigures(
      'Levels of ten patterns that aim at a damage of 4, each judged by ten new trials',
      ['chooser', 'reward', 'thesis', 'unplayable', 'thesis', 'damage', 'different tiles'],
      policies.map(({ name, reward, thesis, unplayable, damage, differentTiles }) => [
        name,
        reward,
        thesis?.reward ?? null,
        unplayable,
        thesis?.unplayable ?? null,
        damage,
        tiles(differentTiles),
      ]),
    ),
    formatFigures(
      'Section 6.4.2: the CGAN and Matching',
      ['check', 'ours', 'thesis'],
      [
        ['tiles between the patterns of near vectors', cgan.tilesBetweenNearVectors],
        ['tiles between those of any two vectors', cgan.tilesBetweenFarVectors],
        [`distinct raw patterns of ${cgan.gridVectors} vectors`, `${cgan.distinctRaw}`, '3190'],
        ['distinct after Matching', `${cgan.distinctMatched}`, '45'],
        ['neighbouring vectors with the same pattern', cgan.sameAsNeighbour],
        ['odd spots in levels by random vectors', cgan.oddSpots],
        ['odd spots in levels of random patterns', cgan.oddSpotsOfRandomPatterns],
      ],
    ),
    formatFigures(
      'Table 6.4: randomised initialisation',
      ['random patterns', 'reward', 'thesis', 'different tiles', 'thesis', 'KL', 'thesis'],
      randomisedStarts.map(({ randomPatterns, reward, differentTiles, divergence, thesis }) => [
        `${randomPatterns}`,
        reward,
        thesis.reward,
        tiles(differentTiles),
        tiles(thesis.differentTiles),
        divergence,
        thesis.divergence,
      ]),
    ),
    formatFigures(
      'Figure 6.19: two random patterns, and then DAGP',
      ['d', 'n', 'reward', 'different tiles', 'KL'],
      dagp.map((row) => [
        `${row.leastDistance}`,
        `${row.candidates}`,
        row.reward,
        tiles(row.differentTiles),
        row.divergence,
      ]),
    ),
  ].join('\n\n');
}

export function addEvaluateNamMarioCommand(evaluate: Command): void {
  evaluate
    .command('nam-mario')
    .description("challenge levels, beside chapter 6 of Nam's thesis")
    .option(
      '--levels <n>',
      'the levels behind each figure; studio makes a fifth as many',
      wholeNumberBetween(2, 2000),
      100,
    )
    .addOption(seedOption().default(1, '1'))
    .addOption(modelsOption())
    .addOption(jsonOption())
    .addHelpText('after', example('evaluate nam-mario --levels 500'))
    .action(async (flags: Flags) => {
      const { evaluateChallenge } = await import('../../../generators/challenge/evaluate.ts');
      const evaluation = await evaluateChallenge(flags, (part) => showProgress(`Evaluating ${part}`)).finally(
        clearProgress,
      );
      if (flags.json) printJson(evaluation);
      else console.log(report(evaluation));
    });
}
