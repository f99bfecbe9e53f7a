import type { Command } from 'commander';
import {
  type ChallengeRequest,
  FEWEST_PATTERNS,
  MOST_DAMAGE,
  MOST_PATTERNS,
  USUAL_DAMAGE,
  USUAL_PATTERNS,
} from '../../../../shared/level/challenge.ts';
import { checkOutput, type OutputFlags, summaryOf, writeGenerated } from '../level-output.ts';
import { numberedPath } from '../numbered.ts';
import {
  example,
  jsonOption,
  methodOption,
  modelsOption,
  numberBetween,
  outputOption,
  seedOption,
  wholeNumberBetween,
} from '../options.ts';
import { clearProgress, printJson, printNote, printWritten, progressOf } from '../output.ts';
import { packOf } from '../project-pack.ts';

interface Flags extends ChallengeRequest, OutputFlags {
  readonly count: number;
  readonly models?: string;
}

/** Several levels go to `level-1.txt`, `level-2.txt` and so on. */
function fileOf(output: string, index: number, count: number): string {
  return count === 1 ? output : numberedPath(output, index, count);
}

async function makeChallenges(flags: Flags): Promise<void> {
  const { output, count, seed, method, json } = flags;
  await checkOutput({ output: output && fileOf(output, 0, count) });
  const { loadChallengeModels } = await import('../../../generators/challenge/models.ts');
  const { generateChallenges } = await import('../../../generators/challenge/generate.ts');
  const levels = generateChallenges(await loadChallengeModels(flags.models), flags, count, progressOf('Building'));
  clearProgress();
  for (const [index, level] of levels.entries()) {
    const file = output && fileOf(output, index, count);
    if (file) await writeGenerated(file, level, { seed, method, ...packOf(flags.models) });
    for (const note of level.notes) printNote(count > 1 ? `Level ${index + 1}: ${note}` : note);
    if (json) continue;
    if (file) printWritten(file, `damage ${level.damage.toFixed(1)}, ${summaryOf(level, seed)}`);
    else console.log(`${index > 0 ? '\n' : ''}${level.rows.join('\n')}`);
  }
  if (json) printJson({ levels, seed });
}

export function addChallengeCommand(program: Command): void {
  program
    .command('challenge')
    .description('make a platformer level of a chosen challenge, with no song')
    .option(
      '--damage <d>',
      'how often a human-like player should get hurt in it',
      numberBetween(0, MOST_DAMAGE),
      USUAL_DAMAGE,
    )
    .option(
      '--patterns <n>',
      'its length, in patterns of four columns',
      wholeNumberBetween(FEWEST_PATTERNS, MOST_PATTERNS),
      USUAL_PATTERNS,
    )
    .option('--count <n>', 'this many different levels; their files are numbered', wholeNumberBetween(1, 1000), 1)
    .addOption(methodOption())
    .addOption(seedOption())
    .addOption(modelsOption())
    .addOption(outputOption())
    .addOption(jsonOption())
    .addHelpText('after', example('challenge --damage 3 --patterns 20 -o level.tilesong'))
    .action((flags: Flags) => makeChallenges(flags).finally(clearProgress));
}
