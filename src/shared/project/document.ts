import { z } from 'zod';
import { stageDocumentSchema } from '../games/rpg/document.ts';
import { runnerDocumentSchema } from '../games/runner/document.ts';
import { mapDocumentSchema } from '../level/map-document.ts';
import { platformerDocumentSchema } from '../level/platformer-document.ts';
import type { Immutable } from './immutable.ts';

/** Every kind of document. A new kind adds its schema here, and the compiler then points to what else it needs. */
export const documentSchema = z.discriminatedUnion('kind', [
  platformerDocumentSchema,
  runnerDocumentSchema,
  mapDocumentSchema,
  stageDocumentSchema,
]);

/** What a project holds. In memory the path of its song is absolute. */
export type StudioDocument = Immutable<z.infer<typeof documentSchema>>;
export type DocumentKind = StudioDocument['kind'];
export type DocumentOf<Kind extends DocumentKind> = Extract<StudioDocument, { kind: Kind }>;

export function songPathOf(document: StudioDocument): string | null {
  return 'song' in document ? (document.song?.path ?? null) : null;
}

export function withSongPath<Document extends StudioDocument>(document: Document, path: string): Document {
  return 'song' in document ? { ...document, song: { path } } : document;
}
