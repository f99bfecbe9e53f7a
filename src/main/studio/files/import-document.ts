import { InputError } from '../../../shared/errors.ts';
import { mapOfLevel, platformerOfLevel } from '../../../shared/formats/level-documents.ts';
import type { StudioDocument } from '../../../shared/project/document.ts';
import { type FileReadOptions, readLevelFile } from '../../files/level-files.ts';
import { readRunnerFile } from '../../files/runner-files.ts';
import { holdsStages, readStageFile } from '../../files/stage-files.ts';

/** Makes a document of a level in another program's format. */
export async function importDocument(
  path: string,
  options: FileReadOptions,
): Promise<{ document: StudioDocument; notes: readonly string[] }> {
  const runner = await readRunnerFile(path);
  if (runner) return { document: runner, notes: ['Choose its song to hear it.'] };
  if (await holdsStages(path)) return readStageFile(path);
  const level = await readLevelFile(path, options);
  const document = level.game === 'mario' ? platformerOfLevel(level) : mapOfLevel(level);
  if (document.kind === 'map' && document.rooms.length === 0)
    throw new InputError(`${path}: the map is all wall or void`);
  return { document, notes: level.notes ?? [] };
}
