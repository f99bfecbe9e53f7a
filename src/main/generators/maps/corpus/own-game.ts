import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { InputError } from '../../../../shared/errors.ts';
import { type Rows, widthOf } from '../../../../shared/level/rows.ts';
import { GAMES } from '../../../../shared/level/tile-set.ts';
import { TILE_SETS, type TileSetChoice, tileSetOf } from '../../../../shared/level/tile-sets.ts';
import { gameNameSchema, type MapGame, rulesOf } from '../../../../shared/maps/games.ts';
import {
  type FoundLevel,
  type FoundLevels,
  respelt,
  type Survey,
  type TileRoles,
  tilesIn,
  unknownTilesOf,
} from '../../../../shared/training/found-levels.ts';
import { COLUMNS, SHORT, TALL } from '../canvas.ts';
import { ownTiles } from './own-tiles.ts';
import { type Cut, cutSegments, distinct, type GameCorpus, gridCorners } from './segments.ts';

/** What a user says of a game, beside its levels. */
export interface OwnGame {
  readonly name?: string;
  readonly title?: string;
  readonly roles?: TileRoles;
  readonly overhead?: boolean;
  readonly jump?: number;
}

/** Windows overlap by half, since a game that is not made of screens has no grid to respect. */
const STEP = { rows: 8, columns: 8 };
const LEAST_CLIMBING_JUMP = 2;

/** The folder's legend, or else the tile set of its first level that is sure of one. */
function givenTileSet({ tileSet, levels }: FoundLevels): TileSetChoice | undefined {
  const sure = levels.find(({ isGuessed }) => !isGuessed);
  return tileSet ?? (sure?.game && { game: sure.game, legend: sure.legend });
}

function sortOut(found: FoundLevels, roles: TileRoles) {
  const given = givenTileSet(found);
  const tileSet = given && tileSetOf(given);
  const isOurs = ({ game, isGuessed }: FoundLevel): boolean => isGuessed || game === given?.game;
  const faultOf = (level: FoundLevel): string | undefined => {
    if (!isOurs(level)) return `${level.path}: in another tile set than the rest`;
    const isSmall = level.rows.length < SHORT || widthOf(level.rows) < COLUMNS;
    if (isSmall) return `${level.path}: smaller than a room of ${SHORT} rows and ${COLUMNS} columns`;
    return unknownTilesOf(level, tileSet, roles);
  };
  const faults = found.levels.map(faultOf);
  const tiles = tilesIn(found.levels.filter(isOurs), tileSet);
  const own = ownTiles(given, tiles, roles);
  const usable = found.levels.filter((_, index) => faults[index] === undefined);
  const levels = usable.map(({ path, rows }) => ({ name: basename(path), rows: respelt(rows, own.spelling) }));
  const roomRows = levels.every(({ rows }) => rows.length >= TALL) ? rulesOf(own.choice.tileSet).roomRows : SHORT;
  return {
    own,
    levels,
    roomRows,
    tiles,
    skipped: [...faults.filter((fault) => fault !== undefined), ...found.skipped],
  };
}
type Sorted = ReturnType<typeof sortOut>;

function roomsOf(rows: Rows, { own: { choice }, roomRows }: Sorted, step?: typeof STEP): Cut[] {
  // Counted from the bottom, where a low level has its ground.
  const spare = step ? (rows.length - roomRows) % step.rows : 0;
  const corners = gridCorners(rows, roomRows, step).map(({ row, column }) => ({ row: row + spare, column }));
  return cutSegments(rows, corners, roomRows, tileSetOf({ game: choice.tileSet, legend: choice.legend }));
}

function problemOf({ source, tileSet }: FoundLevels, sorted: Sorted): string | undefined {
  const { own, levels, skipped } = sorted;
  if (levels.length === 0) {
    const lack =
      tileSet || own.tiles.length > 0 ? 'no levels to learn from' : 'no legend, and no levels that need none';
    return `${source}: holds ${lack}${skipped.length > 0 ? ` (${skipped[0]})` : ''}`;
  }
  const lacking = ['empty', 'ground'].find((wanted) => !own.tiles.some(({ role }) => role === wanted));
  if (lacking) return `${source}: no tile has the role "${lacking}"`;
  const hasRooms = levels.some(({ rows }) => roomsOf(rows, sorted, STEP).length > 0);
  return hasRooms ? undefined : `${source}: every room-sized part of its levels is solid or void`;
}

export function surveyOwnGame(found: FoundLevels, roles: TileRoles): Survey {
  const sorted = sortOut(found, roles);
  const { levels, tiles, skipped } = sorted;
  const used = levels.map(({ name, rows }) => ({ name, pieces: roomsOf(rows, sorted, STEP).length }));
  return { used, tiles, skipped, problem: problemOf(found, sorted) };
}

/** A game replaces any other of its name, so one title gives one name, and two titles in any script give two. */
export function gameNameFor(title: string): string {
  const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  const letters = lettersOf(title);
  const shipped = GAMES.find((game) => game !== 'mario' && lettersOf(TILE_SETS[game].title) === letters);
  if (shipped) return shipped;
  if (gameNameSchema.safeParse(letters).success) return letters;
  const plain = letters.normalize('NFD').replace(/^[^a-z]+|[^a-z0-9]/g, '') || 'mine';
  return `${plain}-${createHash('sha256').update(letters).digest('hex').slice(0, 4)}`;
}

function gameOf(found: FoundLevels, { own, roomRows }: Sorted, chosen: OwnGame): MapGame {
  const { tileSet } = own.choice;
  const { title = found.title, overhead = rulesOf(tileSet).overhead } = chosen;
  const { name = tileSet === 'other' ? gameNameFor(title) : tileSet } = chosen;
  if (!gameNameSchema.safeParse(name).success) {
    throw new InputError(`--game ${name}: a name has small letters, digits and hyphens, and starts with a letter`);
  }
  const jump = overhead ? 0 : (chosen.jump ?? rulesOf(tileSet).jump);
  if (!overhead && jump < LEAST_CLIMBING_JUMP && !own.tiles.some(({ role }) => role === 'ladder')) {
    throw new InputError(
      `a jump of ${jump} is too low: without ladders the player needs ${LEAST_CLIMBING_JUMP} to get up from room to room`,
    );
  }
  return { name, title, ...own.choice, roomRows, overhead, jump };
}

/** Makes a game of any levels whose tiles have roles, from a legend or from the user. */
export function ownGameOf(found: FoundLevels, chosen: OwnGame): GameCorpus & Pick<Survey, 'skipped'> {
  const sorted = sortOut(found, chosen.roles ?? {});
  const problem = problemOf(found, sorted);
  if (problem) throw new InputError(problem);
  const { levels, skipped } = sorted;
  return {
    game: gameOf(found, sorted, chosen),
    segments: distinct(levels.flatMap(({ rows }) => roomsOf(rows, sorted, STEP))),
    leftOut: levels.flatMap(({ rows }) => roomsOf(rows, sorted).map((room) => room.rows)),
    credit: `${levels.length} level${levels.length === 1 ? '' : 's'} from "${found.title}"`,
    skipped,
  };
}
