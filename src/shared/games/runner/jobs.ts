import { z } from 'zod';
import { METHODS } from '../../level/generated-level.ts';
import { songRequestSchema } from '../../project/fields.ts';
import { recordingSchema, styleSchema } from './document.ts';
import { type Press, pressSchema, type RunnerLevel, runnerLevelSchema } from './level.ts';
import { type ElementMix, mixSchema } from './mix.ts';

const share = z.number().min(0).max(1);
const method = z.enum(METHODS);

export const detectRequestSchema = songRequestSchema.extend({
  method,
  style: styleSchema.nullable(),
  density: share,
});

export interface DetectedPresses extends Pick<RunnerLevel, 'presses' | 'durationSeconds'> {
  /** What the user should be told, in plain sentences. */
  readonly notes: readonly string[];
}

const placementSchema = z.object({ level: runnerLevelSchema, method, seed: z.int(), mix: mixSchema });

export const placeRequestSchema = placementSchema.extend({
  sections: z.array(z.int().min(0)),
  presses: z.array(pressSchema).optional(),
});

/** One point of the fitness curve. */
export interface FitnessPoint {
  readonly epoch: number;
  readonly epochs: number;
  readonly best: number;
  readonly mean: number;
}

export const alternativesRequestSchema = placementSchema.extend({
  sections: z.array(z.int().min(0)),
  count: z.int().min(1).max(64),
  variety: share,
  pressChoices: z.array(z.array(pressSchema)),
});

export interface RunnerAlternative {
  /** The whole level, changed in those sections alone. */
  readonly level: RunnerLevel;
  readonly mix: ElementMix;
  /** The share of their presses that lead to a green, or over a hole or a block, before the next press. */
  readonly purpose: number;
  /** The share of their frames whose element or guideline differs from the present one. */
  readonly distance: number;
}

export const learnRequestSchema = songRequestSchema.extend({ recordings: z.array(recordingSchema), seed: z.int() });

/** A MIDI note, with the press that it would make. */
export interface MidiNote {
  readonly pitch: number;
  readonly press: Press;
}
