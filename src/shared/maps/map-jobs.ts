import { z } from 'zod';
import { type MapDocument, mapDocumentSchema } from '../level/map-document.ts';

// What the jobs of maps are asked, and what they answer.

const index = z.int().min(0);

export const mapRequestSchema = z.object({ map: mapDocumentSchema });

export const roomsRequestSchema = mapRequestSchema.extend({
  remake: z.array(index),
  mend: z.array(index),
  seed: index,
});

export const alternativesRequestSchema = mapRequestSchema.extend({
  rooms: z.array(index).min(1),
  count: z.int().min(1).max(24),
  variety: z.number().min(0).max(1).nullable(),
  around: mapDocumentSchema.optional(),
  seed: index,
});

export interface MapAlternative {
  /** The whole map, with these `rooms` varied. */
  readonly map: MapDocument;
  readonly rooms: readonly number[];
  /** The share of their 3 x 3 patterns that the games have. */
  readonly quality: number;
  /** How many tiles differ from what is there. */
  readonly distance: number;
}

export interface GameOnOffer {
  readonly name: string;
  readonly title: string;
}
