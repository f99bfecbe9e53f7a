import { access, constants, stat } from 'node:fs/promises';
import { dirname, join, parse, resolve } from 'node:path';
import { InputError } from '../../shared/errors.ts';
import type { Source } from '../../shared/formats/format.ts';
import type { Level, LevelFormat, LevelReadOptions } from '../../shared/formats/level.ts';
import { MAX_LEVEL_FILE_BYTES } from '../../shared/formats/limits.ts';
import { readLevel } from '../../shared/formats/read-level.ts';
import { formatToWrite, LEVEL_FORMATS } from '../../shared/formats/registry.ts';
import { fileError, readUserFile, writeFileAtomically } from './user-files.ts';

async function sourceAt(path: string): Promise<Source> {
  return {
    name: path,
    bytes: await readUserFile(path, MAX_LEVEL_FILE_BYTES),
    readBeside: (relativePath) => sourceAt(resolve(dirname(path), relativePath)),
  };
}

/** Reads a level in any format, with its game recognised and its own height kept. */
export async function readLevelFile(path: string, options: LevelReadOptions = {}): Promise<Level> {
  return readLevel(await sourceAt(path), options);
}

function levelFormatFor(path: string, formatId?: string): LevelFormat {
  return formatToWrite(LEVEL_FORMATS, path, formatId ?? (path === '/dev/stdout' ? 'text' : undefined));
}

/** Refuses, before any long work, an output whose format is unknown or whose place cannot be written. */
export async function checkLevelOutput(path: string, formatId?: string): Promise<void> {
  let nearest = resolve(path);
  const statOf = (place: string) => stat(place).catch(() => undefined);
  const existing = await statOf(nearest);
  if (existing?.isDirectory()) throw new InputError(`${path}: is a folder, not a file`);
  levelFormatFor(path, formatId);
  if (!existing) {
    while (!(await statOf(nearest)) && nearest !== dirname(nearest)) nearest = dirname(nearest);
    if (!(await statOf(nearest))?.isDirectory()) throw fileError(path, { code: 'ENOTDIR' });
  }
  await access(nearest, constants.W_OK).catch((error: unknown) => {
    throw fileError(path, error);
  });
}

export interface WrittenLevel {
  /** The file asked for, then its side files. */
  readonly files: readonly string[];
  /** What the format could not hold. */
  readonly losses: readonly string[];
}

/** Writes a level atomically, in the format that `formatId` names or else the one that the extension picks. */
export async function writeLevelFile(path: string, level: Level, formatId?: string): Promise<WrittenLevel> {
  await checkLevelOutput(path, formatId);
  const target = { name: path, stem: parse(path).name };
  const { data, sideFiles = [], losses } = levelFormatFor(path, formatId).write(level, target);
  const sidePaths = sideFiles.map(({ name }) => join(dirname(path), name));
  // Side files go first, so that the main file never refers to one that is missing.
  for (const [index, side] of sideFiles.entries()) await writeFileAtomically(sidePaths[index], side.data);
  await writeFileAtomically(path, data);
  return { files: [path, ...sidePaths], losses };
}
