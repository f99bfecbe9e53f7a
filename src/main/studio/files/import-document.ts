import { InputError } from '../../../shared/errors.ts';
import { mapOfLevel, platformerOfLevel } from '../../../shared/formats/level-documents.ts';
import type { StudioDocument } from '../../../shared/project/document.ts';
import { type FileReadOptions, readLevelFile } from '../../files/level-files.ts';
import { readRunnerFile } from '../../files/runner-files.ts';
import { holdsStages, readStageFile } from '../../files/stage-files.ts';

/** Makes a document of a level in another program's format. `onProgress` may throw to cancel. */
export async function importDocument(
  path: string,
  options: FileReadOptions,
  onProgress: (done: number) => void,
): Promise<{ document: StudioDocument; notes: readonly string[] }> {
  onProgress(0.1);
  const runner = await readRunnerFile(path);
  if (runner) return { document: runner, notes: ['Choose its song to hear it.'] };
  if (await holdsStages(path)) return readStageFile(path);
  onProgress(0.2);
  const level = await readLevelFile(path, options);
  onProgress(0.7);
  const document = level.game === 'mario' ? platformerOfLevel(level) : mapOfLevel(level);
  if (document.kind === 'map' && document.rooms.length === 0)
    throw new InputError(`${path}: the map is all wall or void`);
  onProgress(0.9);
  return { document, notes: level.notes ?? [] };
}
