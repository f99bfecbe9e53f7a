import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { InputError, isInputError, messageOf } from '../../../shared/errors.ts';
import { SEGMENT_WIDTH } from '../../../shared/level/difficulty.ts';
import { modelBand } from '../../../shared/level/ground.ts';
import { widthOf } from '../../../shared/level/rows.ts';
import { readLevelFile } from '../../files/level-files.ts';
import { fileError } from '../../files/user-files.ts';
import { joinStrips, type Strip, stripOf } from './strip.ts';

const VGLC_GAME = 'Super Mario Bros';
const VGLC_CREDIT = 'the Video Game Level Corpus (Summerville, Snodgrass, Mateas and Ontañón, 2016)';
const LEVEL_FILE = /\.(txt|lvl|tmx|tmj|ldtk|tilesong)$/i;

export interface Corpus {
  readonly levels: readonly Strip[];
  readonly names: readonly string[];
  /** One line for each file that could not be used, with the cause. */
  readonly skipped: readonly string[];
  /** What it is, for a model's card. */
  readonly credit: string;
  /** Changes with any tile. */
  readonly key: string;
}

async function readStrip(path: string): Promise<Strip> {
  const { rows, game } = await readLevelFile(path);
  if (game !== 'mario') throw new InputError(`${path}: a level of ${game}, not a platformer level`);
  if (widthOf(rows) < SEGMENT_WIDTH) throw new InputError(`${path}: narrower than ${SEGMENT_WIDTH} columns`);
  return stripOf(modelBand(rows));
}

/** Reads the platformer levels of a VGLC clone, of one of its games, or of a plain folder. */
export async function readCorpus(folder: string): Promise<Corpus> {
  const game = existsSync(join(folder, VGLC_GAME)) ? join(folder, VGLC_GAME) : folder;
  const source = existsSync(join(game, 'Processed')) ? join(game, 'Processed') : game;
  const files = await readdir(source).catch((error: unknown) => {
    throw existsSync(source) ? fileError(source, error) : new InputError(`${source}: no such folder`);
  });
  const [levels, names, skipped]: [Strip[], string[], string[]] = [[], [], []];
  for (const file of files.filter((name) => LEVEL_FILE.test(name)).sort()) {
    try {
      levels.push(await readStrip(join(source, file)));
      names.push(file);
    } catch (error) {
      if (!isInputError(error)) throw error;
      skipped.push(messageOf(error));
    }
  }
  if (levels.length === 0) {
    throw new InputError(`${folder}: holds no platformer levels${skipped.length > 0 ? ` (${skipped[0]})` : ''}`);
  }
  const title = basename(resolve(game));
  return {
    levels,
    names,
    skipped,
    credit: `${levels.length} levels ${title === VGLC_GAME ? `of ${title} from ${VGLC_CREDIT}` : `from the folder "${title}"`}`,
    key: createHash('sha256').update(joinStrips(levels)).digest('hex').slice(0, 16),
  };
}
