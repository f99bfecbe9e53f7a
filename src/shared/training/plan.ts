import { z } from 'zod';
import { EVENT_COUNTS } from '../games/rpg/stage.ts';
import { HIGHEST_JUMP } from '../maps/games.ts';
import { documentSchema } from '../project/document.ts';
import type { Immutable } from '../project/immutable.ts';
import { POLICY_ALGORITHMS, STAGE_ALGORITHMS } from './algorithms.ts';
import { type Survey, tileRolesSchema } from './found-levels.ts';
import { packNameSchema } from './packs.ts';
import { ENDLESS_REWARDS, REWARDS } from './rewards.ts';
import type { Sample } from './samples.ts';
import { SUBJECTS } from './subjects.ts';

export const MINUTES = { min: 0.05, max: 10_000 };

/** All that a user chooses in the Train view. A field that is another subject's is not read. */
export const planSchema = z.object({
  subject: z.enum(SUBJECTS),
  /** Of the pack to make. */
  name: packNameSchema,
  minutes: z.number().min(MINUTES.min).max(MINUTES.max),
  seed: z.int().min(0),
  /** A pack to build on: the new one adapts its models of this subject, and keeps the rest. */
  base: packNameSchema.nullable(),
  fromNothing: z.boolean(),
  roles: tileRolesSchema,
  settings: z.record(z.string(), z.number()),
  rewards: z.array(z.enum(REWARDS)).min(1),
  endlessRewards: z.array(z.enum(ENDLESS_REWARDS)).min(1),
  policyAlgorithm: z.enum(POLICY_ALGORITHMS),
  stageAlgorithm: z.enum(STAGE_ALGORITHMS),
  events: z.literal(EVENT_COUNTS),
  overhead: z.boolean(),
  jump: z.int().min(0).max(HIGHEST_JUMP),
});
export type Plan = Immutable<z.infer<typeof planSchema>>;

/** A folder, the open document, or both. */
const sourceSchema = z.object({
  inputPath: z.string().optional(),
  open: z.object({ name: z.string(), document: documentSchema }).optional(),
});
export type TrainingSource = Immutable<z.infer<typeof sourceSchema>>;

export const surveyRequestSchema = sourceSchema.extend(planSchema.pick({ subject: true, roles: true }).shape);
export const newRunSchema = sourceSchema.extend({ plan: planSchema });
export const namedSchema = z.object({ name: packNameSchema });

export interface SourceSurvey extends Survey {
  /** A Tiled or LDtk map that was left out because nobody has said what its tiles stand for. */
  readonly unmappedPath?: string;
  /** Why the result may disappoint, although training can start. */
  readonly caution?: string;
}

export type TrainingEvent =
  | {
      readonly type: 'started';
      /** In the order in which they train. */
      readonly models: readonly string[];
      readonly backend: string;
    }
  | { readonly type: 'preparing'; readonly model: string }
  | {
      readonly type: 'progress';
      readonly model: string;
      /** Of this model's training. */
      readonly done: number;
      readonly steps: number;
      readonly metrics: Readonly<Record<string, number>>;
      /** Of the whole run; unknown at the very start of one that is not by the clock. */
      readonly secondsLeft: number | null;
    }
  | { readonly type: 'samples'; readonly model: string; readonly samples: readonly Sample[] }
  | { readonly type: 'note'; readonly note: string };

export interface TrainedPack {
  /** Another than was asked for, if that was taken. */
  readonly name: string;
  /** The game that it adds to maps. */
  readonly game?: string;
  /** The length of stage that its policy is for. */
  readonly events?: Plan['events'];
  /** Its algorithm is one that generation cannot use. */
  readonly isToCompare?: boolean;
}
