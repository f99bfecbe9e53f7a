import { statSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { InputError } from '../../../../shared/errors.ts';
import { DEFAULT_PLAYER, type Player } from '../../../../shared/players.ts';
import { type CurveOptions, mappingOption, rangeOption } from '../curve-options.ts';
import type { GenerationTask } from '../generation-task.ts';
import { checkOutput, deliverLevel } from '../level-output.ts';
import {
  example,
  type GeneratorFlags,
  jsonOption,
  methodOption,
  modelsOption,
  outputOption,
  playerOption,
  seedOption,
  segmentsOption,
  wholeNumberBetween,
} from '../options.ts';
import { progressOf } from '../output.ts';

interface Flags extends CurveOptions, GeneratorFlags {
  readonly curve?: string;
  readonly player: Player;
  readonly segments?: number;
  readonly count?: number;
  readonly format?: string;
}

function isFolder(path: string | undefined): boolean {
  try {
    return path !== undefined && (/[\\/]$/.test(path) || statSync(path).isDirectory());
  } catch {
    return false;
  }
}

async function generate(songs: readonly string[], flags: Flags): Promise<void> {
  const { curve, mapping, range, player, segments, method, seed, models, output, count = 1, format } = flags;
  if ((curve === undefined) === (songs.length === 0)) throw new InputError('give either a song or --curve FILE');
  const settings = { isCurve: curve !== undefined, mapping, range, player, segments, method, seed, models };
  const tasks = (curve === undefined ? songs : [curve]).map((file): GenerationTask => ({ ...settings, file }));

  if (tasks.length > 1 || flags.count !== undefined || format !== undefined || isFolder(output)) {
    if (output === undefined) throw new InputError('several levels need a folder to go to: add -o FOLDER');
    const { runBatch } = await import('../batch.ts');
    return runBatch(tasks, { output, count, format: format?.replace(/^\./, '') ?? 'txt', json: flags.json });
  }
  await checkOutput(flags);
  const { runGenerationTask } = await import('../generation-task.ts');
  const { level, origin } = await runGenerationTask(tasks[0], (done) => progressOf('Building')(done));
  return deliverLevel(level, origin, flags);
}

export function addGenerateCommand(program: Command): void {
  program
    .command('generate')
    .description('make a platformer level whose difficulty follows a song')
    .argument('[songs...]', 'one song, or several if -o names a folder')
    .addOption(new Option('--curve <file>', 'follow a curve written by `curve --json`').conflicts(['mapping', 'range']))
    .addOption(mappingOption())
    .addOption(rangeOption())
    .addOption(playerOption().default(DEFAULT_PLAYER))
    .addOption(segmentsOption("this many segments of 28 columns, whatever the song's length"))
    .option('--count <n>', 'this many levels for each song, with consecutive seeds', wholeNumberBetween(1, 10_000))
    .option('--format <extension>', 'the format of the levels in a folder (default: txt)')
    .addOption(methodOption())
    .addOption(seedOption())
    .addOption(modelsOption())
    .addOption(outputOption())
    .addOption(jsonOption())
    .addHelpText('after', example('generate song.mp3 --player expert -o level.txt'))
    .action(generate);
}
