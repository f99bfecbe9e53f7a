import type { Rows } from '../../../shared/level/rows.ts';
import { printNote } from './output.ts';

/** The tiles of a level file, for the commands that play it. */
export async function readPlatformerRows(path: string): Promise<Rows> {
  const { readLevelFile } = await import('../../files/level-files.ts');
  const { rows, notes = [] } = await readLevelFile(path, { game: 'mario' });
  for (const note of notes) printNote(`${path}: ${note}`);
  return rows;
}
