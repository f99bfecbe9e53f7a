import { z } from 'zod';
import type { StudioDocument } from '../project/document.ts';
import type { ForeignTileSet } from './editors/tile-mapping.ts';

export const importRequestSchema = z.object({
  inputPath: z.string(),
  /** Asks about the map's tiles even if all of them are mapped. */
  remaps: z.boolean().optional(),
});

/** A Tiled or LDtk map that opens once the user has said what the tiles of its tile sets stand for. */
export interface UnmappedFile {
  readonly type: 'unmapped';
  readonly tileSets: readonly ForeignTileSet[];
  /** Those of the tiles' pictures that could be read, by the paths that the tiles give. */
  readonly images: readonly { readonly path: string; readonly bytes: Uint8Array }[];
}

export interface ImportedFile {
  readonly type: 'imported';
  readonly document: StudioDocument;
  readonly notes: readonly string[];
  /** Whether its tiles were read by a remembered mapping. */
  readonly isMapped: boolean;
}
