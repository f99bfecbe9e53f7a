import { readFile } from 'node:fs/promises';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { type StudioDocument, songPathOf, withSongPath } from '../../shared/project/document.ts';
import { DEMO_SONG } from '../../shared/project/fields.ts';
import { formatProject, parseProject } from '../../shared/project/project-file.ts';
import { fileError, readUserFile, writeFileAtomically } from './user-files.ts';

function mapSongPath(document: StudioDocument, map: (path: string) => string): StudioDocument {
  const path = songPathOf(document);
  return path === null || path === DEMO_SONG ? document : withSongPath(document, map(path));
}

/** Reads a project and makes the path of its song absolute. The song need not exist. */
export async function readProjectFile(path: string): Promise<StudioDocument> {
  return mapSongPath(parseProject(await readUserFile(path), path), (song) => resolve(dirname(path), song));
}

/** Saves atomically. What the file held before is kept beside it, with `.bak` added to its name. */
export async function writeProjectFile(path: string, document: StudioDocument): Promise<void> {
  const text = formatProject(
    mapSongPath(document, (song) => {
      const fromProject = relative(dirname(path), song);
      // On another Windows drive there is no relative path.
      return isAbsolute(fromProject) ? fromProject : fromProject.replaceAll(sep, '/');
    }),
  );
  const previous = await readFile(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw fileError(path, error);
  });
  if (previous && previous.toString() !== text) await writeFileAtomically(`${path}.bak`, previous);
  await writeFileAtomically(path, text);
}
