import { z } from 'zod';
import { type MapDocument, mapDocumentSchema } from '../level/map-document.ts';
import type { Rows } from '../level/rows.ts';

// What the jobs of maps are asked, and what they answer.

const index = z.int().min(0);

export const mapRequestSchema = z.object({ map: mapDocumentSchema });

export const roomsRequestSchema = mapRequestSchema.extend({
  remake: z.array(index),
  mend: z.array(index),
  seed: index,
});

export const roomAlternativesRequestSchema = mapRequestSchema.extend({
  room: index,
  count: z.int().min(1).max(24),
  variety: z.number().min(0).max(1),
  seed: index,
});

export interface RoomAlternative {
  readonly rows: Rows;
  /** The share of its tiles that differ from the room that is there. */
  readonly distance: number;
  /** The map with this room in place. */
  readonly map: MapDocument;
}

export interface GameOnOffer {
  readonly name: string;
  readonly title: string;
}
