import type { Command } from 'commander';
import { DEFAULT_PLAYER } from '../../../../shared/players.ts';
import { shippedFile } from '../../../files/locations.ts';
import { type Column, comparison } from '../comparison.ts';
import { example, jsonOption, modelsOption, seedOption, wholeNumberBetween } from '../options.ts';
import { printJson } from '../output.ts';
import { type CorpusFlags, readCorpusWithNotes, tileOption } from '../training-command.ts';

interface Flags extends CorpusFlags {
  readonly models: string;
  readonly learntFrom?: string;
  readonly song?: string;
  readonly runs: number;
  readonly seed: number;
  readonly json?: boolean;
}

const COLUMNS: Column[] = [
  ['divergence', 'divergence', 4],
  ['overall', 'overall', 4],
  ['floor', 'floor', 4],
  ['finished', 'finished', '%'],
  ['diversity', 'Div', 3],
  ['repeats', 'repeats', '%'],
  ['copies', 'copies', '%'],
];

async function evaluateStyle(flags: Flags): Promise<Record<string, object>> {
  const { readEvaluationCurves } = await import('../../../generators/platformer/evaluation-curves.ts');
  const { RANDOM_PROPOSER } = await import('../../../generators/platformer/designer.ts');
  const { measureLevels, styleDivergence } = await import('../../../generators/platformer/measure-levels.ts');
  const { loadPlatformerModels } = await import('../../../generators/platformer/models.ts');
  const { levels } = await readCorpusWithNotes(flags);
  const taught = flags.learntFrom && (await readCorpusWithNotes({ ...flags, corpus: flags.learntFrom })).levels;
  const [[, curve]] = await readEvaluationCurves(flags.song ?? shippedFile('assets', 'demo-song.ogg'));
  const [own, shipped] = await Promise.all([loadPlatformerModels(flags.models), loadPlatformerModels()]);
  const trial = { curve, player: DEFAULT_PLAYER, method: 'studio', runs: flags.runs } as const;
  const measure = (models: Parameters<typeof measureLevels>[0]): object =>
    measureLevels(models, trial, flags.seed, taught || levels, levels);
  return {
    trained: measure(own),
    randomLatents: measure({ ...own, designer: RANDOM_PROPOSER }),
    shipped: measure(shipped),
    ...(taught && { learntFrom: { divergence: styleDivergence(taught, levels) } }),
  };
}

export function addEvaluateStyleCommand(evaluate: Command): void {
  evaluate
    .command('style')
    .description('how near trained models come to levels that they did not learn from, beside the shipped models')
    .addOption(modelsOption().makeOptionMandatory())
    .requiredOption('--corpus <folder>', 'levels of the same game that were kept out of training')
    .option('--learnt-from <folder>', 'the levels of the training, for scale and for counting copies')
    .addOption(tileOption())
    .option('--song <file>', 'the song or curve to follow (default: the demo song)')
    .option('--runs <n>', 'the levels behind each row', wholeNumberBetween(2, 1000), 6)
    .addOption(seedOption().default(1, '1'))
    .addOption(jsonOption())
    .addHelpText('after', example('evaluate style --models my-models --corpus other-levels'))
    .action(async (flags: Flags) => {
      const rows = await evaluateStyle(flags);
      if (flags.json) printJson(rows);
      else console.log(comparison('The divergence of 2 x 2 patterns from the corpus, in bits', COLUMNS, rows));
    });
}
