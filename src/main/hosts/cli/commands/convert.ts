import { type Command, Option } from 'commander';
import { InputError } from '../../../../shared/errors.ts';
import type { ForeignTileSet } from '../../../../shared/formats/editors/tile-mapping.ts';
import type { LevelReadOptions } from '../../../../shared/formats/level.ts';
import { GAMES, type TileSetName } from '../../../../shared/level/tile-set.ts';
import type { Player } from '../../../../shared/players.ts';
import { example, jsonOption, playerOption } from '../options.ts';
import { formatTable, printJson, printNote } from '../output.ts';

interface Options {
  readonly to?: string;
  readonly game?: TileSetName;
  readonly legend?: string;
  readonly level?: string;
  readonly map?: readonly string[];
  readonly listTiles?: boolean;
  readonly player?: Player;
  readonly json?: boolean;
}

function printTileSets(tileSets: readonly ForeignTileSet[], input: string): void {
  if (tileSets.length === 0) console.log(`${input} has no tiles that need mapping.`);
  for (const { name, tiles } of tileSets) {
    const lines = tiles.map(({ id, label, count, symbol }) => [
      `${id} ${label}`,
      String(count),
      symbol ?? 'not mapped',
    ]);
    console.log(`Tile set ${JSON.stringify(name)}\n${formatTable([['id', 'used', 'symbol'], ...lines])}\n`);
  }
}

async function convert(input: string, output: string | undefined, options: Options): Promise<void> {
  const files = await import('../../../files/level-files.ts');
  const { parseLegend } = await import('../../../../shared/formats/legend.ts');
  const format = output === undefined ? undefined : await files.checkLevelOutput(output, options.to);
  if (!format && !options.listTiles) throw new InputError(`${input}: name the file to write after it`);
  const legend = options.legend === undefined ? {} : parseLegend(await files.sourceAt(options.legend));
  const reading: LevelReadOptions = { game: options.game, level: options.level, ...legend };

  if (options.map) {
    const { mappingsFromRules } = await import('../../../../shared/formats/editors/tile-mapping.ts');
    const { rememberMappings } = await import('../../../files/tile-mappings.ts');
    await rememberMappings(
      mappingsFromRules(options.map, await files.foreignTileSetsInFile(input, reading), options.game),
    );
  }
  if (output === undefined || options.listTiles) {
    const tileSets = await files.foreignTileSetsInFile(input, reading);
    return options.json ? printJson({ tileSets }) : printTileSets(tileSets, input);
  }

  let level = await files.readLevelFile(input, reading);
  if (
    level.game === 'mario' &&
    (options.player || (format?.id === 'csv' && !level.buttons?.length && !level.segments?.[0]?.endSeconds))
  ) {
    const { timedLevel } = await import('../../../studio/files/timed-level.ts');
    level = timedLevel({ ...level, player: options.player ?? level.player });
  }
  const { files: written, losses } = await files.writeLevelFile(output, level, options.to);
  const { game, notes = [] } = level;
  if (options.json) return printJson({ losses, files: written, game, notes });
  notes.forEach(printNote);
  printNote(`Wrote ${written.join(' and ')}.`);
  if (losses.length > 0) printNote(`It could not hold: ${losses.join('; ')}.`);
}

export function addConvertCommand(program: Command): void {
  const collect = (rule: string, earlier: readonly string[] = []): string[] => [...earlier, rule];
  program
    .command('convert')
    .description('write a level in another format')
    .argument('<in>', 'level text, a project, a Tiled map, an LDtk project or level JSON')
    .argument('[out]', 'the file to write; its extension picks the format')
    .option('--to <format>', 'text, vglc, mario-ai, project, tmx, tmj, ldtk, json, png or csv, whatever the extension')
    .addOption(new Option('--game <name>', 'the game, where the symbols leave doubt').choices([...GAMES, 'blend']))
    .addOption(new Option('--legend <file>', 'the JSON legend for text of any other game').conflicts('game'))
    .option('--level <name>', 'the level to read from an LDtk project (default: the first)')
    .option('--list-tiles', "list the tiles that the map uses from other people's tile sets, and write nothing")
    .option(
      '--map <rule>',
      'map such tiles to our symbols, for good: [TILESET:]IDS=SYMBOL, as in 0-7,12=X or *=-',
      collect,
    )
    .addOption(playerOption('whose run to time the level by'))
    .addOption(jsonOption())
    .addHelpText('after', example('convert level.txt level.tmx'))
    .action(convert);
}
