import { z } from 'zod';
import type { Immutable } from '../project/immutable.ts';
import type { DangerSpot } from './felt-difficulty.ts';
import { METHODS } from './generated-level.ts';
import { cellSchema, curveSchema, playerSchema } from './platformer-document.ts';
import { PROBLEM_NAMES, type Problem, type ProblemKind } from './problems.ts';
import { widthOf } from './rows.ts';
import type { TileChange } from './write-tiles.ts';

// What the platformer's jobs are asked, and what they answer.

const rows = z
  .array(z.string().min(1))
  .min(1)
  .refine((all) => all.every((row) => row.length === widthOf(all)), 'the rows differ in length');
const generation = { player: playerSchema, method: z.enum(METHODS), seed: z.int().min(0) };

export const generateRequestSchema = z.object({ ...generation, curve: curveSchema });

export const regenerateRequestSchema = z.object({
  ...generation,
  rows,
  segments: z.array(z.object({ width: z.int().min(1), locked: z.boolean(), regenerate: z.boolean() })),
  pins: z.array(cellSchema),
  curve: curveSchema.nullable(),
  runSeed: z.int().min(0).optional(),
});

const share = z.number().min(0).max(1);

export const alternativesRequestSchema = regenerateRequestSchema.extend({
  count: z.int().min(1).max(100),
  variety: share.nullable(),
  around: rows.optional(),
  candidates: z.int().min(2).max(1000).optional(),
  leastDistance: z.number().min(0).optional(),
  floor: share.optional(),
});

export const morphRequestSchema = regenerateRequestSchema.extend({ from: rows, to: rows });

export const checkRequestSchema = z.object({ rows });

export interface LevelCheck {
  readonly verdict: 'playable' | 'unplayable' | 'unknown';
  /** Unless the level is playable, the first is where the player gets stuck. */
  readonly problems: readonly Problem[];
}

export const playRequestSchema = z.object({ rows, player: playerSchema, seed: z.int().min(0) });

export interface LevelRun {
  readonly buttons: Uint8Array;
  /** For each column reached, the number of inputs after which it first was. */
  readonly arrivalTicks: readonly number[];
  /** The bytes of 32-bit floats: x and y after each input, in pixels of the level's own rows. */
  readonly route: Uint8Array;
}

export const dangersRequestSchema = playRequestSchema.omit({ player: true });

export interface LevelDangers {
  /** From left to right. */
  readonly spots: readonly DangerSpot[];
  /** Less than the level's width if the tester got stuck. */
  readonly testedColumns: number;
}

/** How the columns from `column` up to `end` feel after those before them. */
export interface StretchExperience {
  readonly column: number;
  readonly end: number;
  /** Fun while it is within `FUN_BAND`. */
  readonly diversity: number;
  readonly novelty: number;
}

export const fixRequestSchema = z.object({
  rows,
  /** The columns that must stay as they are. */
  locked: z.array(z.object({ first: z.int(), end: z.int() })),
  /** Without one, the aim is a level that can be finished. */
  problem: cellSchema.extend({ kind: z.enum(Object.keys(PROBLEM_NAMES) as ProblemKind[]) }).optional(),
});
export type FixRequest = Immutable<z.infer<typeof fixRequestSchema>>;

export interface Fix {
  /** Empty if nothing was found. */
  readonly changes: readonly TileChange[];
  /** What the changes achieve, or why there are none. */
  readonly note: string;
}
