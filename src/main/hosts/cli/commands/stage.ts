import type { Command } from 'commander';
import { InputError } from '../../../../shared/errors.ts';
import { parseJson } from '../../../../shared/formats/text.ts';
import { newStage, type StageDocument, stageFault } from '../../../../shared/games/rpg/document.ts';
import { withRules } from '../../../../shared/games/rpg/edits.ts';
import { LEAST_WIN_RATE, MOST_WIN_RATE, type Terms } from '../../../../shared/games/rpg/evaluation.ts';
import { type StagesJson, stagesJson } from '../../../../shared/games/rpg/formats.ts';
import { rulesSchema } from '../../../../shared/games/rpg/rules.ts';
import { type EventCount, STRUCTURES, type Structure } from '../../../../shared/games/rpg/stage.ts';
import { counted, percent } from '../../../../shared/words.ts';
import { readUserFile } from '../../../files/user-files.ts';
import {
  example,
  type GeneratorFlags,
  jsonOption,
  methodOption,
  modelsOption,
  numberBetween,
  outputOption,
  seedOption,
  wholeNumberBetween,
} from '../options.ts';
import { clearProgress, formatTable, printJson, printNote, printWritten, progressOf } from '../output.ts';
import { modelsForFile, packOf } from '../project-pack.ts';
import { checkKept, isSpanned, type Span, spansOf } from '../spans.ts';
import { eventsOption, layoutOption, weightsOption } from '../stage-options.ts';

interface Flags extends GeneratorFlags {
  readonly events?: EventCount;
  readonly layout?: Structure;
  readonly winRate?: number;
  readonly weights?: Terms;
  readonly rules?: string;
  readonly keep?: readonly Span[];
  readonly variety?: number;
  readonly count: number;
}

async function startingPoint(file: string | undefined, flags: Flags): Promise<StageDocument> {
  const { events, layout, keep = [], variety } = flags;
  const rules =
    flags.rules === undefined ? undefined : parseJson(rulesSchema, await readUserFile(flags.rules), flags.rules);
  if (file === undefined) {
    if (keep.length > 0 || variety !== undefined)
      throw new InputError('--keep and --variety need a stage to start from');
    return newStage(layout ?? STRUCTURES[events ?? 9], rules);
  }
  if (events || layout) throw new InputError(`${file}: it has its own events, so leave out --events and --layout`);
  const { document, notes } = await (await import('../../../files/stage-files.ts')).readStageFile(file);
  checkKept(keep, file, 'event', 'stage', document.events.length);
  const kept = document.events.map((event, index) => ({ ...event, locked: event.locked || isSpanned(keep, index) }));
  const start = { ...document, events: kept };
  const ruled = rules ? withRules(start, rules) : start;
  const fault = stageFault(ruled.events, ruled.rules);
  if (fault) throw new InputError(`${file}: ${fault}`);
  for (const note of notes) printNote(`${file}: ${note}`);
  return ruled;
}

function tableOf({ battles, winRate, score }: StagesJson['stages'][number], index: number): string {
  const rows = battles.map(({ hp, attack, recovery }, battle) => [
    battle === battles.length - 1 ? 'boss' : `enemy ${battle + 1}`,
    `${hp}`,
    `${attack}`,
    recovery === null ? '' : percent(recovery),
  ]);
  const title = `Stage ${index + 1}: ${percent(winRate)} of strategies win, score ${score.toFixed(2)}`;
  return `${title}\n${formatTable([['', 'HP', 'attack', 'then recover'], ...rows])}`;
}

async function makeStages(file: string | undefined, flags: Flags): Promise<void> {
  const { output, count, seed } = flags;
  const { stageFormatFor, writeStageFile } = await import('../../../files/stage-files.ts');
  if (output !== undefined) stageFormatFor(output, count);
  const start = await startingPoint(file, flags);
  const { winRate = start.goal.winRate, weights = start.goal.weights } = flags;

  const { loadStagePolicies } = await import('../../../generators/rpg/models.ts');
  const { generateStages } = await import('../../../generators/rpg/generate.ts');
  const { documents, notes } = generateStages(
    await loadStagePolicies(await modelsForFile('stage', file, start, flags.models)),
    { ...start, ...packOf(flags.models), goal: { winRate, weights } },
    { ...flags, onProgress: progressOf('Balancing') },
  );
  clearProgress();
  if (documents.length === 0) throw new InputError(`${file}: no good stage differs from it; unlock more events`);
  if (output !== undefined) await writeStageFile(output, documents);
  notes.forEach(printNote);
  const result = stagesJson(documents);
  if (flags.json) return printJson({ ...result, notes });
  if (output !== '/dev/stdout') console.log(`${result.stages.map(tableOf).join('\n\n')}\n`);
  if (output === undefined) console.log(`Seed ${seed}`);
  else printWritten(output, `${counted(documents.length, 'stage')}, seed ${seed}`);
}

export function addStageCommand(program: Command): void {
  program
    .command('stage')
    .description('balance a run of RPG battles, so that a chosen share of strategies survives it')
    .argument('[file]', 'a stage to rebalance around its locks: a project, or JSON that this command wrote')
    .addOption(eventsOption())
    .addOption(layoutOption())
    .option(
      '--win-rate <r>',
      'the share of strategies that should win (default: 0.3)',
      numberBetween(LEAST_WIN_RATE, MOST_WIN_RATE),
    )
    .addOption(weightsOption())
    .option('--rules <file>', 'a JSON file of the rules that differ from the default ones')
    .option('--keep <events>', "the file's events to leave as they are, numbered from 1", spansOf('events'))
    .option('--variety <0..1>', "give alternatives to the file's stage, from close to wild", numberBetween(0, 1))
    .option('--count <n>', 'this many different stages', wholeNumberBetween(1, 1000), 1)
    .addOption(methodOption())
    .addOption(seedOption())
    .addOption(modelsOption())
    .addOption(outputOption())
    .addOption(jsonOption())
    .addHelpText('after', example('stage --events 12 --win-rate 0.15 --count 3 -o stages.csv'))
    .action((file: string | undefined, flags: Flags) => makeStages(file, flags).finally(clearProgress));
}
