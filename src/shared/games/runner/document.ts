import { z } from 'zod';
import { METHODS } from '../../level/generated-level.ts';
import { packSchema, seedSchema, songSchema } from '../../project/fields.ts';
import type { Immutable } from '../../project/immutable.ts';
import { pressSchema, type RunnerLevel, runnerLevelSchema } from './level.ts';
import { DEFAULT_DENSITY, DEFAULT_MIX, mixSchema } from './mix.ts';

/** What a press SVM sees of a moment, under either method. */
export const FEATURE_COUNT = 30;

const share = z.number().min(0).max(1);

export const styleSchema = z
  .object({
    weights: z.array(z.number()).length(FEATURE_COUNT),
    bias: z.number(),
    threshold: z.number(),
    scores: z
      .object({ learnt: share, shipped: share, random: share })
      .describe('F-measures against the recordings: cross-validated, of the shipped model, and of random times.'),
  })
  .describe("An SVM that was trained on the user's recordings, and finds presses in place of the shipped one.");

export const recordingSchema = z
  .object({ startSeconds: z.number().min(0), endSeconds: z.number().min(0), presses: z.array(pressSchema) })
  .describe('A stretch whose presses were tapped or imported. No detected press is put into it.');

export const runnerDocumentSchema = z.object({
  kind: z.literal('runner'),
  song: songSchema,
  seed: seedSchema,
  pack: packSchema,
  method: z.enum(METHODS),
  density: share.describe('From sparse presses at 0 to busy ones at 1.'),
  mix: mixSchema,
  style: styleSchema.nullable(),
  lockedSections: z.array(z.int().min(0)).describe('Counted from 0. A section lasts 8 seconds.'),
  recordings: z.array(recordingSchema),
  removedPresses: z.array(z.number().min(0)).describe('The seconds at which a press was deleted or moved away.'),
  ...runnerLevelSchema.unwrap().shape,
});

export type PressStyle = Immutable<z.infer<typeof styleSchema>>;
export type Recording = Immutable<z.infer<typeof recordingSchema>>;
export type RunnerDocument = Immutable<z.infer<typeof runnerDocumentSchema>>;

export function newRunner({ durationSeconds, presses, elements }: RunnerLevel): RunnerDocument {
  return {
    kind: 'runner',
    song: null,
    seed: 1,
    method: 'studio',
    density: DEFAULT_DENSITY,
    mix: DEFAULT_MIX,
    style: null,
    lockedSections: [],
    recordings: [],
    removedPresses: [],
    durationSeconds,
    presses,
    elements,
  };
}
