import { InputError } from '../../../shared/errors.ts';
import { newPlatformer } from '../../../shared/level/platformer-document.ts';
import { cutIntoSegments, layoutOf } from '../../../shared/level/segments.ts';
import { TILE_SETS } from '../../../shared/level/tile-sets.ts';
import type { DocumentKind, DocumentOf, StudioDocument } from '../../../shared/project/document.ts';
import { readLevelFile, writeLevelFile } from '../../files/level-files.ts';

type Exporter<Document> = (path: string, document: Document, format: string) => Promise<{ losses: readonly string[] }>;

const EXPORTERS: { readonly [Kind in DocumentKind]: Exporter<DocumentOf<Kind>> } = {
  platformer: (path, { segments }, format) =>
    writeLevelFile(path, { game: 'mario', rows: layoutOf(segments).rows }, format),
};

export async function exportDocument(
  path: string,
  document: StudioDocument,
  format: string,
): Promise<{ losses: readonly string[] }> {
  const { losses } = await (EXPORTERS[document.kind] as Exporter<StudioDocument>)(path, document, format);
  return { losses };
}

/** Makes a document of a level in another program's format. */
export async function importDocument(path: string): Promise<{ document: StudioDocument; notes: readonly string[] }> {
  const { rows, game, notes = [] } = await readLevelFile(path);
  if (game !== 'mario') throw new InputError(`${path}: a ${TILE_SETS[game].title} map, not a platformer level`);
  return { document: newPlatformer(cutIntoSegments(rows)), notes };
}
