import { z } from 'zod';
import { InputError } from '../errors.ts';
import { mapDocumentSchema } from '../level/map-document.ts';
import { widthOf } from '../level/rows.ts';
import { diffableJson } from '../project/diffable-json.ts';
import { formatProject, PROJECT_EXTENSION, PROJECT_VERSION, restoreProject } from '../project/project-file.ts';
import { extrasLost, type LevelFormat } from './level.ts';
import { levelOfDocument, mapOfLevel, platformerOfLevel } from './level-documents.ts';
import { checkLevelSize } from './limits.ts';
import { parseJson, parseWith } from './text.ts';

const MAP_HEADER = { format: 'tilesong', version: PROJECT_VERSION, kind: 'map' };

function isMap(json: unknown): boolean {
  const header = z.record(z.string(), z.unknown()).safeParse(json).data;
  return Object.entries(MAP_HEADER).every(([field, value]) => header?.[field] === value);
}

/** A platformer level becomes a platformer document, and any other game's a map. */
export const project: LevelFormat = {
  id: 'project',
  title: 'Tilesong project',
  extensions: [PROJECT_EXTENSION],
  signature: /"format"\s*:\s*"tilesong"/,
  async read({ bytes, name }) {
    const json = parseJson(z.unknown(), bytes, name);
    const document = isMap(json) ? parseWith(mapDocumentSchema, json, name) : restoreProject(json, name);
    if (document.kind === 'runner') throw new InputError(`${name}: a runner level, not a level of tiles`);
    const level = levelOfDocument(document);
    checkLevelSize(widthOf(level.rows), level.rows.length, name);
    return level;
  },
  write: (level) => ({
    data:
      level.game === 'mario'
        ? formatProject(platformerOfLevel(level))
        : `${diffableJson({ ...MAP_HEADER, ...mapDocumentSchema.parse(mapOfLevel(level)) })}\n`,
    losses: extrasLost(level, ['segments', 'song', 'curve', 'locks', 'pins', 'rooms']),
  }),
};
