import { type Command, Option } from 'commander';
import { FUN_BAND, type FunBand, RESAMPLINGS, type Resampling } from '../../../../shared/level/streams.ts';
import { checkOutput, deliverLevel } from '../level-output.ts';
import {
  example,
  type GeneratorFlags,
  jsonOption,
  methodOption,
  modelsOption,
  outputOption,
  pairUpTo,
  seedOption,
  segmentsOption,
} from '../options.ts';
import { progressOf } from '../output.ts';
import { packOf } from '../project-pack.ts';

interface Flags extends GeneratorFlags {
  readonly segments: number;
  readonly band: FunBand;
  readonly resampling: Resampling;
}

const WIDEST_BAND = 5;

export function addEndlessCommand(program: Command): void {
  const band = new Option('--band <min,max>', 'how unlike each segment should be to those just before it (studio)');
  const resampling = new Option('--resampling <kind>', 'where the next try comes from after an unplayable one (paper)');
  program
    .command('endless')
    .description('write a stretch of a level that never ends')
    .addOption(segmentsOption('this many segments of 14 columns').default(100))
    .addOption(band.argParser(pairUpTo(WIDEST_BAND)).default(FUN_BAND, FUN_BAND.join()))
    .addOption(resampling.choices(RESAMPLINGS).default('random'))
    .addOption(methodOption())
    .addOption(seedOption())
    .addOption(modelsOption())
    .addOption(outputOption())
    .addOption(jsonOption())
    .addHelpText('after', example('endless --segments 40 -o endless.txt'))
    .action(async (flags: Flags) => {
      await checkOutput(flags);
      const { loadEndlessModels } = await import('../../../generators/endless/models.ts');
      const { generateStretch } = await import('../../../generators/endless/generate.ts');
      const request = { ...flags, segmentCount: flags.segments };
      const onProgress = progressOf('Building');
      const level = generateStretch(await loadEndlessModels(flags.models), request, onProgress);
      await deliverLevel(level, { seed: flags.seed, method: flags.method, ...packOf(flags.models) }, flags);
    });
}
