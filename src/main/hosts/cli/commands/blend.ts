import { type Command, Option } from 'commander';
import { BLENDS } from '../../../../shared/level/map-document.ts';
import { MOST_ROOMS } from '../../../../shared/maps/layout.ts';
import { counted } from '../../../../shared/words.ts';
import type { MapSettings } from '../../../generators/maps/generate.ts';
import { parseMix } from '../map-options.ts';
import {
  example,
  jsonOption,
  methodOption,
  modelsOption,
  outputOption,
  seedOption,
  wholeNumberBetween,
} from '../options.ts';
import { clearProgress, printJson, printNote, printWritten, progressOf } from '../output.ts';
import { packOf } from '../project-pack.ts';

interface Flags extends MapSettings {
  readonly rooms: number;
  readonly models?: string;
  readonly output?: string;
  readonly json?: boolean;
}

async function blend(flags: Flags): Promise<void> {
  const { output, seed } = flags;
  const { checkLevelOutput, writeLevelFile } = await import('../../../files/level-files.ts');
  const { RoomModel } = await import('../../../generators/maps/model.ts');
  const { generateMap } = await import('../../../generators/maps/generate.ts');
  const { levelOfDocument } = await import('../../../../shared/formats/level-documents.ts');
  const { mapJson } = await import('../../../../shared/maps/map-json.ts');
  if (output !== undefined) await checkLevelOutput(output);
  const model = await RoomModel.load(flags.models);
  for (const { game } of flags.games) model.game(game);

  const map = generateMap(model, { ...flags, ...packOf(flags.models) }, flags.rooms, progressOf('Making rooms'));
  clearProgress();
  if (output !== undefined) await writeLevelFile(output, levelOfDocument(map));
  const json = mapJson(map);
  const reach = json.unreachable.length === 0 ? 'all can be reached' : `${json.unreachable.length} cannot be reached`;
  const summary = `${counted(map.rooms.length, 'room')}, ${reach}, seed ${seed}`;
  if (flags.json) printJson(json);
  else if (output !== undefined) printWritten(output, summary);
  else {
    console.log(map.rows.join('\n'));
    printNote(`${summary}\nAdd -o map.tilesong, .txt, .tmx or .png to keep it.`);
  }
}

export function addBlendCommand(program: Command): void {
  program
    .command('blend')
    .description('make a connected map of rooms, from one game or a blend of several')
    .requiredOption(
      '--games <list>',
      'any of zelda, metroid, megaman, loderunner and icarus, each with an optional :weight; the others share the rest',
      parseMix,
    )
    .option('--rooms <n>', 'how many rooms', wholeNumberBetween(1, MOST_ROOMS), 12)
    .addOption(
      new Option('--blend <way>', 'mix the games in each room, or let them take turns').choices(BLENDS).default('mix'),
    )
    .addOption(methodOption())
    .addOption(seedOption())
    .addOption(modelsOption())
    .addOption(outputOption())
    .addOption(jsonOption())
    .addHelpText('after', example('blend --games zelda,metroid:0.3 --rooms 12 -o map.png'))
    .action((flags: Flags) => blend(flags).finally(clearProgress));
}
