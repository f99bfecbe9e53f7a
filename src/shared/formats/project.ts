import { InputError } from '../errors.ts';
import { widthOf } from '../level/rows.ts';
import { formatProject, PROJECT_EXTENSION, PROJECT_SIGNATURE, parseProject } from '../project/project-file.ts';
import { extrasLost, type LevelFormat } from './level.ts';
import { levelOfDocument, mapOfLevel, platformerOfLevel } from './level-documents.ts';
import { checkLevelSize } from './limits.ts';

/** A platformer level becomes a platformer document, and any other game's a map. */
export const project: LevelFormat = {
  id: 'project',
  title: 'Tilesong project',
  extensions: [PROJECT_EXTENSION],
  signature: PROJECT_SIGNATURE,
  async read({ bytes, name }) {
    const document = parseProject(bytes, name);
    if (document.kind === 'runner') throw new InputError(`${name}: a runner level, not a level of tiles`);
    if (document.kind === 'stage') throw new InputError(`${name}: an RPG stage, not a level of tiles`);
    const level = levelOfDocument(document);
    checkLevelSize(widthOf(level.rows), level.rows.length, name);
    return level;
  },
  write: (level) => ({
    data: formatProject(level.game === 'mario' ? platformerOfLevel(level) : mapOfLevel(level)),
    losses: extrasLost(level, ['segments', 'song', 'curve', 'locks', 'pins', 'rooms']),
  }),
};
