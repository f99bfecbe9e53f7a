import type { Rows } from '../../../shared/level/rows.ts';

/** The tiles of a level file, for the commands that play it. */
export async function readPlatformerRows(path: string): Promise<Rows> {
  const { readLevelFile } = await import('../../files/level-files.ts');
  return (await readLevelFile(path, { game: 'mario' })).rows;
}
