import { z } from 'zod';
import { DEFAULT_CURVE_SETTINGS, MAPPINGS } from '../curve/mapping.ts';
import { DEFAULT_PLAYER, PLAYER_NAMES } from '../players.ts';
import { packSchema, seedSchema, songSchema } from '../project/fields.ts';
import type { Immutable } from '../project/immutable.ts';
import { METHODS } from './generated-level.ts';
import { widthOf } from './rows.ts';
import { TILE_SETS } from './tile-sets.ts';

const { bySymbol } = TILE_SETS.mario;

export const rowsSchema = z
  .array(
    z
      .string()
      .min(1)
      .refine((row) => [...row].every((symbol) => bySymbol.has(symbol)), 'holds a symbol that is no platformer tile'),
  )
  .min(1)
  .refine((rows) => rows.every((row) => row.length === widthOf(rows)), 'the rows differ in length');

export const cellSchema = z.object({ row: z.int().min(0), column: z.int().min(0) });

const segmentSchema = z
  .object({
    locked: z.boolean().describe('Nothing changes a locked segment.'),
    lockedAtSeconds: z.number().min(0).optional().describe('Where in the song it began when it was locked.'),
    rows: rowsSchema.describe('Top first, one VGLC or Mario AI symbol for each tile.'),
    pins: z.array(cellSchema).describe("Tiles that generation keeps, counted from the segment's own first column."),
    live: z
      .object({ target: z.number(), startSeconds: z.number().min(0), endSeconds: z.number().min(0) })
      .optional()
      .describe('If it was made live: the difficulty that was asked of it, and when in the song it was played.'),
  })
  .refine(
    ({ rows, pins }) => pins.every(({ row, column }) => row < rows.length && column < widthOf(rows)),
    'a pin lies outside the segment',
  );

const difficulty = z.number().min(0).max(1);

export const playerSchema = z
  .union([z.enum(PLAYER_NAMES), z.object({ pace: z.number().min(1).max(120) })])
  .describe('Whose pace sets the level against the song: a named player, or seconds for 28 columns.');

const curveSettingsSchema = z
  .object({
    mapping: z.enum(MAPPINGS),
    range: z.tuple([difficulty, difficulty]).refine(([low, high]) => low <= high, 'the range runs backwards'),
    smoothingSeconds: z.number().min(0).max(60),
  })
  .describe("How the song's loudness becomes the curve.");

export const curveSchema = z.object({
  unitSeconds: z.number().min(0.001),
  durationSeconds: z.number().positive().max(86_400),
  difficulty: z.array(z.number().min(0)).min(1),
});

const drawnCurveSchema = curveSchema
  .extend({
    drawn: z
      .array(z.object({ from: z.int().min(0), to: z.int().min(0) }))
      .describe('The runs of samples that were drawn by hand, which outlast a change of settings.'),
  })
  .describe('The difficulty wanted over time, one sample every unitSeconds.');

export const platformerDocumentSchema = z.object({
  kind: z.literal('platformer'),
  song: songSchema,
  seed: seedSchema,
  pack: packSchema,
  player: playerSchema,
  method: z.enum(METHODS),
  curveSettings: curveSettingsSchema,
  segments: z
    .array(segmentSchema)
    .min(1)
    .refine((all) => all.every(({ rows }) => rows.length === all[0].rows.length), 'the segments differ in height')
    .describe('From left to right.'),
  curve: drawnCurveSchema.nullable(),
});

export type Segment = Immutable<z.infer<typeof segmentSchema>>;
export type DrawnCurve = Immutable<z.infer<typeof drawnCurveSchema>>;
export type PlatformerDocument = Immutable<z.infer<typeof platformerDocumentSchema>>;

export function newPlatformer(segments: readonly Segment[]): PlatformerDocument {
  return {
    kind: 'platformer',
    song: null,
    seed: 1,
    player: DEFAULT_PLAYER,
    method: 'studio',
    curveSettings: DEFAULT_CURVE_SETTINGS,
    segments,
    curve: null,
  };
}

export function withSegments(document: PlatformerDocument, segments: readonly Segment[]): PlatformerDocument {
  return segments === document.segments ? document : { ...document, segments };
}
