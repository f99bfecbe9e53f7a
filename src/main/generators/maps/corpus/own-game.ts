import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { InputError, isInputError, messageOf } from '../../../../shared/errors.ts';
import { parseLegend } from '../../../../shared/formats/legend.ts';
import { type Rows, widthOf } from '../../../../shared/level/rows.ts';
import { GAMES } from '../../../../shared/level/tile-set.ts';
import { TILE_SETS, tileSetOf } from '../../../../shared/level/tile-sets.ts';
import { gameNameSchema, type MapGame, rulesOf } from '../../../../shared/maps/games.ts';
import { readLevelFile, sourceAt } from '../../../files/level-files.ts';
import { COLUMNS, SHORT, TALL } from '../canvas.ts';
import { namesIn } from './level-folder.ts';
import { cutSegments, distinct, type GameCorpus, gridCorners } from './segments.ts';

export interface OwnGame {
  /** Text levels, here or in a folder `Processed` below. */
  readonly folder: string;
  /** A legend of the VGLC's kind; otherwise the folder's one JSON file. */
  readonly legend?: string;
  readonly name?: string;
  readonly overhead?: boolean;
  readonly jump?: number;
  readonly onNote?: (note: string) => void;
}

/** Windows overlap by half, since a game that is not made of screens has no grid to respect. */
const STEP = { rows: 8, columns: 8 };
const LEAST_CLIMBING_JUMP = 2;

async function legendIn(folder: string): Promise<string> {
  const names = await namesIn(folder, /\.json$/i);
  if (names.length === 1) return join(folder, names[0]);
  throw new InputError(`${folder}: holds ${names.length === 0 ? 'no legend' : 'several JSON files'}; give --legend`);
}

/** A legend that lists just the tiles of a tile set that we have art for gets that art, and that name. */
async function tilesIn(legendFile: string): Promise<Pick<MapGame, 'tileSet' | 'legend'>> {
  const choice = parseLegend(await sourceAt(legendFile));
  const { tiles } = tileSetOf(choice);
  if (!tiles.some(({ role }) => role === 'ground')) throw new InputError(`${legendFile}: the legend has no solid tile`);
  const tileSet = GAMES.find(
    (game) =>
      TILE_SETS[game].tiles.length === tiles.length &&
      tiles.every(({ symbol, role }) => TILE_SETS[game].bySymbol.get(symbol)?.role === role),
  );
  return tileSet ? { tileSet } : { tileSet: 'other', legend: [...tiles] };
}

async function levelsIn(folder: string, game: Pick<MapGame, 'tileSet' | 'legend'>, onNote: OwnGame['onNote']) {
  const [levels, skipped]: [Rows[], string[]] = [[], []];
  for (const name of await namesIn(folder, /\.txt$/i)) {
    const file = join(folder, name);
    try {
      const { rows } = await readLevelFile(file, { game: game.tileSet, legend: game.legend });
      if (rows.length >= SHORT && widthOf(rows) >= COLUMNS) levels.push(rows);
      else skipped.push(`${file}: smaller than a room of ${SHORT} rows and ${COLUMNS} columns`);
    } catch (error) {
      if (!isInputError(error)) throw error;
      skipped.push(messageOf(error));
    }
  }
  if (levels.length === 0) throw new InputError(skipped[0] ?? `${folder}: holds no text levels`);
  for (const cause of skipped) onNote?.(`Skipped ${cause}`);
  return levels;
}

/** Makes a game of any folder of text levels with a legend. */
export async function readOwnGame({ folder, legend, onNote, ...chosen }: OwnGame): Promise<GameCorpus> {
  const source = existsSync(join(folder, 'Processed')) ? join(folder, 'Processed') : folder;
  const tiles = await tilesIn(legend ?? (await legendIn(folder)));
  const levels = await levelsIn(source, tiles, onNote);
  const title = basename(resolve(folder));
  const usualName = tiles.tileSet === 'other' ? title.toLowerCase().replace(/[^a-z0-9]|^\d+/g, '') : tiles.tileSet;
  const { name = usualName || 'mine', overhead = rulesOf(tiles.tileSet).overhead } = chosen;
  if (!gameNameSchema.safeParse(name).success) {
    throw new InputError(`--game ${name}: a name has small letters, digits and hyphens, and starts with a letter`);
  }
  const roomRows = levels.every(({ length }) => length >= TALL) ? rulesOf(tiles.tileSet).roomRows : SHORT;
  const jump = overhead ? 0 : (chosen.jump ?? rulesOf(tiles.tileSet).jump);
  const tileSet = tileSetOf({ game: tiles.tileSet, legend: tiles.legend });
  if (!overhead && jump < LEAST_CLIMBING_JUMP && !tileSet.tiles.some(({ role }) => role === 'ladder')) {
    throw new InputError(
      `--jump ${jump}: without ladders the player needs ${LEAST_CLIMBING_JUMP} to get up from room to room`,
    );
  }
  const segments = levels.flatMap((level) => {
    // Counted from the bottom, where a low level has its ground.
    const spare = (level.length - roomRows) % STEP.rows;
    const corners = gridCorners(level, roomRows, STEP).map(({ row, column }) => ({ row: row + spare, column }));
    return cutSegments(level, corners, roomRows, tileSet);
  });
  if (segments.length === 0) throw new InputError(`${folder}: every room-sized part of its levels is solid or void`);
  return {
    game: { name, title, ...tiles, roomRows, overhead, jump },
    segments: distinct(segments),
    leftOut: levels.flatMap((level) =>
      cutSegments(level, gridCorners(level, roomRows), roomRows, tileSet).map(({ rows }) => rows),
    ),
    credit: `${levels.length} levels from the folder "${title}"`,
  };
}
