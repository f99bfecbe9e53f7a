import { existsSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { z } from 'zod';
import { InputError, isInputError, messageOf } from '../../shared/errors.ts';
import { levelNamesIn } from '../../shared/formats/editors/ldtk/read-project.ts';
import { extensionOf } from '../../shared/formats/file-names.ts';
import type { Source } from '../../shared/formats/format.ts';
import { parseLegend } from '../../shared/formats/legend.ts';
import { anyGridOf } from '../../shared/formats/level-text/any-grid.ts';
import { MAX_TILES } from '../../shared/formats/limits.ts';
import { plainText } from '../../shared/formats/plain-text.ts';
import { LEVEL_FORMATS } from '../../shared/formats/registry.ts';
import { decodeText, parseJson } from '../../shared/formats/text.ts';
import { widthOf } from '../../shared/level/rows.ts';
import type { TileSetChoice } from '../../shared/level/tile-sets.ts';
import type { FoundLevel, FoundLevels } from '../../shared/training/found-levels.ts';
import { type FileReadOptions, readLevelFile, sourceAt } from './level-files.ts';
import { fileError } from './user-files.ts';

export const VGLC_CREDIT = 'the Video Game Level Corpus (Summerville, Snodgrass, Mateas and Ontañón, 2016)';

const LEVEL_EXTENSIONS = LEVEL_FORMATS.flatMap(({ read, extensions }) => (read ? extensions : []));
const VISIBLE = /^[^.]/;
const NAMED_STRAYS = 3;

/** The names in a folder that fit a pattern, with numbers in their order. */
export async function namesIn(folder: string, pattern: RegExp): Promise<string[]> {
  const names = await readdir(folder).catch((error: unknown) => {
    throw existsSync(folder) ? fileError(folder, error) : new InputError(`${folder}: no such folder`);
  });
  return names.filter((name) => pattern.test(name)).sort(new Intl.Collator('en', { numeric: true }).compare);
}

const isLevelFile = (path: string): boolean => LEVEL_EXTENSIONS.includes(extensionOf(path));

async function entriesOf(folder: string): Promise<{ files: string[]; folders: string[] }> {
  const paths = (await namesIn(folder, VISIBLE)).map((name) => join(folder, name));
  const stats = await Promise.all(paths.map((path) => stat(path).catch(() => undefined)));
  return {
    files: paths.filter((_, index) => stats[index]?.isFile()),
    folders: paths.filter((_, index) => stats[index]?.isDirectory()),
  };
}

/** A game of the VGLC keeps its levels in `Processed`. Of any other folder, the folders just below count too. */
async function filesIn(folder: string): Promise<string[]> {
  const { files, folders } = await entriesOf(folder);
  const processed = folders.find((path) => basename(path) === 'Processed');
  if (processed) return (await entriesOf(processed)).files;
  const below = await Promise.all(folders.map((path) => entriesOf(path).catch(() => ({ files: [] }))));
  return [...files, ...below.flatMap((entries) => entries.files.filter(isLevelFile))];
}

function isLegend({ bytes, name }: Source): boolean {
  try {
    return Boolean(parseJson(z.object({ tiles: z.record(z.string(), z.unknown()) }), bytes, name));
  } catch {
    return false;
  }
}

async function legendsIn(folder: string, { checkBeside }: FileReadOptions): Promise<Source[]> {
  const legends: Source[] = [];
  for (const path of (await entriesOf(folder)).files.filter((file) => extensionOf(file) === 'json')) {
    const source = await Promise.resolve(path)
      .then(checkBeside)
      .then(() => sourceAt(path))
      .catch(() => undefined);
    if (source && isLegend(source)) legends.push(source);
  }
  return legends;
}

/** Each of our exports has a legend beside it, so there may be many that are alike. */
function onlyLegend(folder: string, sources: readonly Source[]): TileSetChoice | undefined {
  const legends = sources.map(parseLegend);
  if (new Set(legends.map((legend) => JSON.stringify(legend))).size <= 1) return legends[0];
  throw new InputError(`${folder}: holds several legends; keep one, or name it with --legend`);
}

async function textLevelAt(
  path: string,
  tileSet: TileSetChoice | undefined,
  reading: FileReadOptions,
): Promise<FoundLevel> {
  try {
    const { rows, game, legend } = await readLevelFile(path, { ...reading, ...tileSet });
    return { path, rows, game, legend, isGuessed: !tileSet && !legend };
  } catch (error) {
    if (!isInputError(error)) throw error;
    const text = decodeText((await sourceAt(path)).bytes);
    const rows = anyGridOf(text);
    if (!rows) throw text.includes('\ufffd') ? new InputError(`${path}: not Unicode text; save it as UTF-8`) : error;
    return { path, rows, isGuessed: true };
  }
}

/** One reader for each level in a file, since an LDtk project holds many. */
async function readersOf(path: string, tileSet: TileSetChoice | undefined, reading: FileReadOptions) {
  reading.checkBeside?.(path);
  if (plainText.extensions.includes(extensionOf(path))) return [() => textLevelAt(path, tileSet, reading)];
  const names = extensionOf(path) === 'ldtk' ? levelNamesIn(await sourceAt(path)) : [];
  return (names.length > 1 ? names : [undefined]).map((level) => async (): Promise<FoundLevel> => {
    const { rows, game, legend } = await readLevelFile(path, { ...reading, level });
    return { path: level === undefined ? path : `${path}: ${level}`, rows, game, legend, isGuessed: false };
  });
}

export interface FolderReading extends Pick<FileReadOptions, 'mappings' | 'checkBeside'> {
  /** A legend to read text levels with, or `true` for the folder's own if it has one. */
  readonly legend?: string | true;
  /** Is told of each file that could not be read. */
  readonly onUnread?: (path: string) => void;
}

/** Reads every level of a folder, in any format and any symbols. */
export async function readLevelFolder(
  folder: string,
  { legend, onUnread, ...reading }: FolderReading = {},
): Promise<FoundLevels> {
  const legends = typeof legend === 'string' ? [await sourceAt(legend)] : await legendsIn(folder, reading);
  const files = (await filesIn(folder)).filter((path) => !legends.some(({ name }) => resolve(name) === resolve(path)));
  const tileSet = legend === undefined ? undefined : onlyLegend(folder, legends);
  const [levels, skipped]: [FoundLevel[], string[]] = [[], []];
  let tiles = 0;
  for (const path of files.filter(isLevelFile)) {
    const skip = (error: unknown): never[] => {
      if (!isInputError(error)) throw error;
      skipped.push(messageOf(error));
      onUnread?.(path);
      return [];
    };
    for (const read of await readersOf(path, tileSet, reading).catch(skip)) {
      for (const level of await read().then((found) => [found], skip)) {
        tiles += level.rows.length * widthOf(level.rows);
        levels.push(level);
      }
      if (tiles > MAX_TILES) {
        throw new InputError(`${folder}: its levels are over the limit of ${MAX_TILES.toLocaleString('en')} tiles`);
      }
    }
  }
  const strays = files.filter((path) => !isLevelFile(path));
  if (strays.length > 0) {
    const more = strays.length > NAMED_STRAYS ? ` and ${strays.length - NAMED_STRAYS} more` : '';
    skipped.push(`${strays.slice(0, NAMED_STRAYS).join(', ')}${more}: not a format that holds levels`);
  }
  return { source: folder, title: basename(resolve(folder)), levels, tileSet, skipped };
}
