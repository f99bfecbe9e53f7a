import type { Command } from 'commander';
import type { EdrlEvaluation } from '../../../generators/endless/evaluate.ts';
import { type Column, comparison } from '../comparison.ts';
import { example, jsonOption, modelsOption, seedOption, wholeNumberBetween } from '../options.ts';
import { printJson } from '../output.ts';
import { readCorpusWithNotes } from '../training-command.ts';

interface Flags {
  readonly corpus?: string;
  readonly runs: number;
  readonly seed: number;
  readonly models?: string;
  readonly json?: boolean;
}

const FAILED: Column = ['failed', 'failed', '%'];
const TABLE_ONE: Column[] = [
  ['segments', 'segments', 0],
  ['mean', 'D', 2],
  ['deviation', 'deviation', 2],
];
const TABLE_TWO: Column[] = [
  ['fun', 'F', 3],
  ['withinBand', 'in bounds', '%'],
  ['novelty', 'H', 2],
  ['run', 'P', 1],
  ...['gaps', 'pipes', 'enemies', 'cannons', 'coins'].map((name): Column => [name, name, 2]),
  ['questionBlocks', '? blocks', 2],
];
const TABLE_THREE: Column[] = [
  FAILED,
  ['unplayableSegments', 'unplayable', 2],
  ['mostResamples', 'most resamples', 2],
  ['resamples', 'resamples', 2],
  ['secondsPerSegment', 's per segment', 4],
  ['faultyTiles', 'faulty tiles', 1],
  ['faultyTilesRepaired', 'after repair', 1],
];

function report({ published, corpus, designer, randomLatents, resampling, studio }: EdrlEvaluation): string {
  const types = Object.entries(published.corpus).flatMap(([type, figures]) => [
    [`${type}, published`, figures],
    [`${type}, ours`, corpus?.[type]],
  ]);
  return [
    corpus && comparison("Table I: the diversity of people's levels", TABLE_ONE, Object.fromEntries(types)),
    comparison('Table II: levels of up to 100 segments, without resampling', TABLE_TWO, {
      'FHP, published': published.designer,
      'FHP, ours': designer,
      'random, published': published.randomLatents,
      'random, ours': randomLatents,
    }),
    comparison('Table III: levels of 100 segments, with resampling', TABLE_THREE, {
      'FHP and random resampling, published': published.resampling.random,
      'FHP and random resampling, ours': resampling.random,
      'FHP and policy resampling, published': published.resampling.policy,
      'FHP and policy resampling, ours': resampling.policy,
      'random designer, ours': resampling.randomLatents,
    }),
    comparison('studio', [...TABLE_TWO, FAILED, ['halfPipes', 'half pipes', 0], ['oddSpots', 'odd spots', '%']], {
      studio,
    }),
  ]
    .filter(Boolean)
    .join('\n');
}

export function addEvaluateEdrlCommand(evaluate: Command): void {
  evaluate
    .command('edrl')
    .description("endless levels, against EDRL's Tables I to III")
    .option('--corpus <folder>', 'a clone of the VGLC, for Table I')
    .option('--runs <n>', 'the levels behind Table II; the other rows get a quarter', wholeNumberBetween(1, 1000), 40)
    .addOption(seedOption().default(1, '1'))
    .addOption(modelsOption())
    .addOption(jsonOption())
    .addHelpText('after', example('evaluate edrl --runs 20'))
    .action(async (flags: Flags) => {
      const { evaluateEdrl } = await import('../../../generators/endless/evaluate.ts');
      const { loadEndlessModels } = await import('../../../generators/endless/models.ts');
      const corpus = flags.corpus === undefined ? undefined : await readCorpusWithNotes({ corpus: flags.corpus });
      const evaluation = evaluateEdrl(await loadEndlessModels(flags.models), flags.runs, flags.seed, corpus);
      if (flags.json) printJson(evaluation);
      else console.log(report(evaluation));
    });
}
