import { access, constants, stat } from 'node:fs/promises';
import { dirname, parse, resolve } from 'node:path';
import { InputError } from '../../shared/errors.ts';
import type { ForeignTileSet } from '../../shared/formats/editors/tile-mapping.ts';
import type { Format, Source } from '../../shared/formats/format.ts';
import type { Level, LevelFormat, LevelReadOptions } from '../../shared/formats/level.ts';
import { platformerOfLevel } from '../../shared/formats/level-documents.ts';
import { MAX_LEVEL_FILE_BYTES } from '../../shared/formats/limits.ts';
import { project } from '../../shared/formats/project.ts';
import { foreignTileSetsIn, readLevel } from '../../shared/formats/read-level.ts';
import { formatToWrite, LEVEL_FORMATS } from '../../shared/formats/registry.ts';
import { DEMO_SONG } from '../../shared/project/fields.ts';
import { writeProjectFile } from './project-files.ts';
import { type SideFileCheck, writeSideFiles } from './side-files.ts';
import { rememberedMappings } from './tile-mappings.ts';
import { fileError, readUserFile, writeFileAtomically } from './user-files.ts';

export type { SideFileCheck };

/** Throws if a file that another one refers to must not be read. */
type BesideCheck = (path: string) => void;

export interface FileReadOptions extends LevelReadOptions {
  readonly checkBeside?: BesideCheck;
}

/** A map may name anything as its tile set, but a device or a pipe would never end. */
async function sourceBeside(path: string, relativePath: string, check?: BesideCheck): Promise<Source> {
  const beside = resolve(dirname(path), relativePath.replaceAll('\\', '/'));
  check?.(beside);
  if (!(await stat(beside).catch(() => undefined))?.isFile()) {
    throw new InputError(`${path}: it needs the file ${JSON.stringify(relativePath)}, which is missing`);
  }
  return sourceAt(beside, check);
}

export async function sourceAt(path: string, check?: BesideCheck): Promise<Source> {
  const bytes = await readUserFile(path, MAX_LEVEL_FILE_BYTES);
  return { name: path, bytes, readBeside: (relativePath) => sourceBeside(path, relativePath, check) };
}

/** Reads a level in any format, with its game recognised and its own height kept. The path of its song is absolute. */
export async function readLevelFile(path: string, options: FileReadOptions = {}): Promise<Level> {
  const level = await readLevel(await sourceAt(path, options.checkBeside), {
    mappings: rememberedMappings,
    ...options,
  });
  const { songPath } = level;
  return songPath && songPath !== DEMO_SONG ? { ...level, songPath: resolve(dirname(path), songPath) } : level;
}

/** What the user must map, or has mapped, for `readLevelFile` to read a Tiled or LDtk map. */
export async function foreignTileSetsInFile(path: string, options: FileReadOptions = {}): Promise<ForeignTileSet[]> {
  return foreignTileSetsIn(await sourceAt(path, options.checkBeside), { mappings: rememberedMappings, ...options });
}

/** Refuses, before any long work, an output whose format is unknown or whose place cannot be written. */
export async function checkOutput<Chosen extends Format<unknown>>(
  formats: readonly Chosen[],
  path: string,
  formatId?: string,
): Promise<Chosen> {
  let nearest = resolve(path);
  const statOf = (place: string) => stat(place).catch(() => undefined);
  const existing = await statOf(nearest);
  if (existing?.isDirectory()) throw new InputError(`${path}: is a folder, not a file`);
  const format = formatToWrite(formats, path, formatId ?? (existing && !existing.isFile() ? 'text' : undefined));
  if (!existing) {
    while (!(await statOf(nearest)) && nearest !== dirname(nearest)) nearest = dirname(nearest);
    if (!(await statOf(nearest))?.isDirectory()) throw fileError(path, { code: 'ENOTDIR' });
  }
  await access(nearest, constants.W_OK).catch((error: unknown) => {
    throw fileError(path, error);
  });
  return format;
}

export const checkLevelOutput = (path: string, formatId?: string): Promise<LevelFormat> =>
  checkOutput(LEVEL_FORMATS, path, formatId);

export interface WrittenLevel {
  /** The file asked for, then its side files. */
  readonly files: readonly string[];
  /** What the format could not hold. */
  readonly losses: readonly string[];
}

/** Writes any kind of document in one of its formats, atomically. */
export async function writeExport<Document>(
  path: string,
  format: Pick<Format<Document>, 'write'>,
  document: Document,
  check?: SideFileCheck,
): Promise<WrittenLevel> {
  const { data, sideFiles = [], losses } = format.write(document, { name: path, stem: parse(path).name });
  // Side files go first, so that the main file never refers to one that is missing.
  const sidePaths = await writeSideFiles(path, sideFiles, check);
  await writeFileAtomically(path, data);
  return { files: [path, ...sidePaths], losses };
}

/** Writes a level in the format that `formatId` names or else the one that the extension picks. */
export async function writeLevelFile(
  path: string,
  level: Level,
  formatId?: string,
  check?: SideFileCheck,
): Promise<WrittenLevel> {
  const format = await checkLevelOutput(path, formatId);
  if (format !== project || level.game !== 'mario') return writeExport(path, format, level, check);
  // A platformer's project is saved as the studio saves it, with a backup and a relative path to its song.
  const { losses } = format.write(level, { name: path, stem: parse(path).name });
  await writeProjectFile(path, platformerOfLevel(level));
  return { files: [path], losses };
}
