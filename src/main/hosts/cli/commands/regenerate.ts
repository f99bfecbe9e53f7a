import type { Command } from 'commander';
import { regenerateRequestOf } from '../../../../shared/level/regenerate-request.ts';
import { range } from '../../../../shared/numbers.ts';
import type { Player } from '../../../../shared/players.ts';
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
} from '../options.ts';
import { progressOf } from '../output.ts';
import { readPlatformer } from '../platformer-level.ts';
import { modelsForFile, packOf } from '../project-pack.ts';
import { checkKept, isSpanned, type Span, spansOf } from '../spans.ts';

interface Flags extends GeneratorFlags {
  readonly keep?: readonly Span[];
  readonly player?: Player;
}

async function regenerate(file: string, flags: Flags): Promise<void> {
  const { keep = [], method, seed } = flags;
  await checkOutput(flags);
  const { level: source, document } = await readPlatformer(file);
  const count = document.segments.length;
  checkKept(keep, file, 'segment', 'level', count);

  const indices = range(count).filter((index) => !isSpanned(keep, index));
  const player = flags.player ?? document.player;
  // A project is timed by its own seed, so keeping that for the run keeps locked segments in their place in the song.
  const runSeed = source.document ? document.seed : seed;
  const request = { ...regenerateRequestOf({ ...document, player, method, seed }, indices), runSeed };
  const { loadPlatformerModels, regenerateLevel } = await import('../../../generators/platformer/index.ts');
  const models = await loadPlatformerModels(await modelsForFile('platformer', file, document, flags.models));
  const level = regenerateLevel(models, request, ({ done }) => progressOf('Building')(done));
  const { songPath, curve, curveSettings } = source;
  const origin = { songPath, curve, curveSettings, document, player, method, seed, runSeed };
  await deliverLevel(level, { ...origin, ...packOf(flags.models) }, flags);
}

export function addRegenerateCommand(program: Command): void {
  program
    .command('regenerate')
    .description("make a level's segments anew, apart from those kept or locked and any pinned tiles")
    .argument('<file>', 'a project, which follows its curve, or any level, which keeps its own difficulties')
    .option('--keep <segments>', 'the segments to leave as they are, numbered from 1', spansOf('segments'))
    .addOption(playerOption("whose pace to build for, if not the project's or else regular"))
    .addOption(methodOption())
    .addOption(seedOption())
    .addOption(modelsOption())
    .addOption(outputOption())
    .addOption(jsonOption())
    .addHelpText('after', example('regenerate level.txt --keep 2,5-7 -o level-2.txt'))
    .action(regenerate);
}
