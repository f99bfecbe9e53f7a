import { z } from 'zod';
import { curveSchema, playerSchema, rowsSchema } from './platformer-document.ts';

// The requests of streams.ts, as the studio checks them.

const count = z.int().min(0);

export const liveRequestSchema = z.object({
  curve: curveSchema,
  player: playerSchema,
  seed: count,
  index: count,
  recent: z.array(z.object({ rows: rowsSchema, target: z.number(), startSeconds: z.number().nullable() })),
  nowSeconds: z.number().min(0),
  progress: z.number(),
});

export const endlessRequestSchema = z.object({
  seed: count,
  band: z.tuple([z.number().min(0), z.number().min(0)]),
  state: z.object({ count, recent: z.array(rowsSchema), memory: z.array(z.number()) }).nullable(),
});
