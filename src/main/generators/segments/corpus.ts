import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { InputError } from '../../../shared/errors.ts';
import { SEGMENT_WIDTH } from '../../../shared/level/difficulty.ts';
import { modelBand } from '../../../shared/level/ground.ts';
import { widthOf } from '../../../shared/level/rows.ts';
import type { TileRole } from '../../../shared/level/tile-set.ts';
import { TILE_SETS } from '../../../shared/level/tile-sets.ts';
import {
  type FoundLevel,
  type FoundLevels,
  respelt,
  type Survey,
  type TileRoles,
  tilesIn,
  unknownTilesOf,
} from '../../../shared/training/found-levels.ts';
import { type FolderReading, readLevelFolder, VGLC_CREDIT } from '../../files/level-folder.ts';
import { columnCount, joinStrips, type Strip, stripOf } from './strip.ts';

const VGLC_GAME = 'Super Mario Bros';
/** The platformer's nearest tile. Whatever else a player can walk through is empty space. */
const SYMBOL_OF_ROLE: Partial<Record<TileRole, string>> = {
  ground: 'X',
  platform: 'X',
  breakable: 'S',
  block: 'Q',
  enemy: 'E',
  hazard: 'E',
  item: 'o',
};

export interface Corpus {
  readonly levels: readonly Strip[];
  readonly names: readonly string[];
  /** One line for each file that could not be used, with the cause. */
  readonly skipped: readonly string[];
  /** What it is, for a model's card. */
  readonly credit: string;
  /** Whether it is the one that the shipped models learnt from. */
  readonly isShipped: boolean;
  /** Changes with any tile. */
  readonly key: string;
}

function sortOut(found: FoundLevels, roles: TileRoles) {
  const { mario } = TILE_SETS;
  const hasPlatformers = found.levels.some(({ game }) => game === 'mario');
  // Where no level is plainly a platformer's, the user's own symbols may just happen to be another game's.
  const mayBeOurs = ({ game = 'mario', isGuessed }: FoundLevel): boolean =>
    game === 'mario' || (isGuessed && !hasPlatformers);
  const faultOf = (level: FoundLevel): string | undefined => {
    const unknown = unknownTilesOf(level, mario, roles);
    const isForeign = !mayBeOurs(level) || (level.game && unknown && Object.keys(roles).length === 0);
    if (isForeign) return `${level.path}: a level of ${level.game}, not a platformer level`;
    const isNarrow = widthOf(level.rows) < SEGMENT_WIDTH;
    return isNarrow ? `${level.path}: narrower than a segment of ${SEGMENT_WIDTH} columns` : unknown;
  };
  const faults = found.levels.map(faultOf);
  const usable = found.levels.filter((_, index) => faults[index] === undefined);
  const spelling = new Map(
    Object.entries(roles).map(([symbol, role]) => [symbol, SYMBOL_OF_ROLE[role] ?? mario.empty]),
  );
  const skipped = [...faults.filter((fault) => fault !== undefined), ...found.skipped];
  const cause = skipped.length > 0 ? ` (${skipped[0]})` : '';
  return {
    levels: usable.map(({ rows }) => stripOf(modelBand(respelt(rows, spelling)))),
    names: usable.map(({ path }) => basename(path)),
    skipped,
    tiles: tilesIn(found.levels.filter(mayBeOurs), mario),
    problem: usable.length === 0 ? `${found.source}: holds no platformer levels${cause}` : undefined,
  };
}

export function surveyPlatformers(found: FoundLevels, roles: TileRoles): Survey {
  const { levels, names, ...rest } = sortOut(found, roles);
  const used = levels.map((level, index) => ({
    name: names[index],
    pieces: Math.floor(columnCount(level) / SEGMENT_WIDTH),
  }));
  return { used, ...rest };
}

export function corpusOf(found: FoundLevels, roles: TileRoles = {}): Corpus {
  const { levels, names, skipped, problem } = sortOut(found, roles);
  if (problem) throw new InputError(problem);
  const { title } = found;
  const origin = title === VGLC_GAME ? `of ${title} from ${VGLC_CREDIT}` : `from "${title}"`;
  return {
    levels,
    names,
    skipped,
    credit: `${levels.length} level${levels.length === 1 ? '' : 's'} ${origin}`,
    isShipped: title === VGLC_GAME,
    key: createHash('sha256').update(joinStrips(levels)).digest('hex').slice(0, 16),
  };
}

/** For a card. Without `--from`, a user's own levels would adapt the shipped models. */
export function corpusFlags({ isShipped }: Corpus, from: string | undefined): string {
  return isShipped || from !== undefined ? '--corpus DIR' : '--corpus DIR --from nothing';
}

/** Whether the shipped models learnt from this very folder: a clone of the VGLC, or its Super Mario Bros. */
export function isShippedCorpus(folder: string): boolean {
  return existsSync(join(folder, VGLC_GAME)) || basename(folder) === VGLC_GAME;
}

/** The levels of a plain folder, of one of the VGLC's games, or of Super Mario Bros in a clone of the VGLC. */
export function findPlatformers(folder: string, reading?: FolderReading): Promise<FoundLevels> {
  return readLevelFolder(existsSync(join(folder, VGLC_GAME)) ? join(folder, VGLC_GAME) : folder, reading);
}

export async function readCorpus(folder: string, roles?: TileRoles): Promise<Corpus> {
  return corpusOf(await findPlatformers(folder), roles);
}
