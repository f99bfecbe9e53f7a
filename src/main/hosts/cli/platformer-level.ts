import { InputError } from '../../../shared/errors.ts';
import type { Level } from '../../../shared/formats/level.ts';
import type { PlatformerDocument } from '../../../shared/level/platformer-document.ts';
import type { Rows } from '../../../shared/level/rows.ts';
import { printNote } from './output.ts';

async function readPlatformerLevel(path: string): Promise<Level> {
  const { readLevelFile } = await import('../../files/level-files.ts');
  const level = await readLevelFile(path, { game: 'mario' });
  if (level.game !== 'mario') throw new InputError(`${path}: not a platformer level`);
  for (const note of level.notes ?? []) printNote(`${path}: ${note}`);
  return level;
}

/** The tiles of a level file, for the commands that play it. */
export async function readPlatformerRows(path: string): Promise<Rows> {
  return (await readPlatformerLevel(path)).rows;
}

/** A level file as a document, with the locks, pins and curve that it has if it is a project. */
export async function readPlatformer(path: string): Promise<{ level: Level; document: PlatformerDocument }> {
  const { platformerOfLevel } = await import('../../../shared/formats/level-documents.ts');
  const level = await readPlatformerLevel(path);
  return { level, document: platformerOfLevel(level) };
}
