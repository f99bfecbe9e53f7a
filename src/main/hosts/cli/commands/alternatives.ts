import type { Command } from 'commander';
import { InputError } from '../../../../shared/errors.ts';
import { DEFAULT_ALTERNATIVES, DEFAULT_VARIETY, type VarietySettings } from '../../../../shared/level/alternatives.ts';
import { regenerateRequestOf } from '../../../../shared/level/regenerate-request.ts';
import { withColumns } from '../../../../shared/level/rows.ts';
import { counted } from '../../../../shared/words.ts';
import { checkOutput } from '../level-output.ts';
import { numberedPath } from '../numbered.ts';
import {
  example,
  type GeneratorFlags,
  jsonOption,
  methodOption,
  modelsOption,
  numberBetween,
  seedOption,
  wholeNumberBetween,
} from '../options.ts';
import { printJson, printNote } from '../output.ts';
import { readPlatformer } from '../platformer-level.ts';
import { modelsForFile } from '../project-pack.ts';

interface Flags extends VarietySettings, GeneratorFlags {
  readonly segment: number;
  readonly count: number;
  readonly variety: number;
}

async function showAlternatives(file: string, flags: Flags): Promise<void> {
  const { segment, count, variety, candidates, leastDistance, floor, method, seed, output } = flags;
  await checkOutput(flags);
  const { level, document } = await readPlatformer(file);
  const chosen = document.segments[segment - 1];
  if (!chosen)
    throw new InputError(`${file}: there is no segment ${segment}; the level has ${document.segments.length}`);
  if (chosen.locked) throw new InputError(`${file}: segment ${segment} is locked`);

  const { findAlternatives, loadPlatformerModels } = await import('../../../generators/platformer/index.ts');
  const request = {
    ...regenerateRequestOf({ ...document, method, seed }, [segment - 1]),
    candidates,
    leastDistance,
    floor,
  };
  const models = await loadPlatformerModels(await modelsForFile('platformer', file, document, flags.models));
  const result = findAlternatives(models, { ...request, count, variety });

  const { writeLevelFile } = await import('../../../files/level-files.ts');
  for (const [index, { rows, difficulty, score, distance }] of result.alternatives.entries()) {
    let title = String(index + 1);
    if (output !== undefined) {
      title = numberedPath(output, index, count);
      const whole = { rows: withColumns(level.rows, result.column, rows), buttons: undefined, errors: undefined };
      await writeLevelFile(title, { ...level, ...whole, segments: undefined, document });
    }
    const summary = `${title}: difficulty ${difficulty.toFixed(2)}, score ${score.toFixed(2)}, ${counted(distance, 'tile differs', 'tiles differ')}`;
    if (!flags.json) console.log(output === undefined ? `${summary}\n${rows.join('\n')}\n` : summary);
  }
  result.notes.forEach(printNote);
  if (flags.json) printJson({ ...result, seed });
}

export function addAlternativesCommand(program: Command): void {
  program
    .command('alternatives')
    .description('find good, clearly different replacements for one segment')
    .argument('<file>', 'a project, which follows its curve, or any level, which keeps its own difficulty')
    .requiredOption('--segment <n>', 'the segment to replace, numbered from 1', wholeNumberBetween(1, 1_000_000))
    .option('--count <n>', 'how many to look for', wholeNumberBetween(1, 100), DEFAULT_ALTERNATIVES)
    .option('--variety <v>', 'from 0, close to what is there, to 1, wild', numberBetween(0, 1), DEFAULT_VARIETY)
    .option('--candidates <n>', 'the candidates drawn at a time', wholeNumberBetween(2, 2000))
    .option('--least-distance <tiles>', 'how far apart they must be, per 28 columns', numberBetween(1, 392))
    .option('--floor <score>', 'the lowest score worth showing, from 0 to 1', numberBetween(0, 1))
    .addOption(methodOption())
    .addOption(seedOption())
    .addOption(modelsOption())
    .option('-o, --output <file>', 'write the whole level with each one in place, as FILE-1, FILE-2 and so on')
    .addOption(jsonOption())
    .addHelpText('after', example('alternatives level.txt --segment 3 --variety 0.8'))
    .action(showAlternatives);
}
