import { z } from 'zod';
import { type GeneratedLevel, METHODS } from './generated-level.ts';

export const PATTERN_WIDTH = 4;
/** The thesis's level: ten patterns and a column for the goal, with a damage of 4. */
export const [USUAL_PATTERNS, USUAL_DAMAGE] = [10, 4];
export const [FEWEST_PATTERNS, MOST_PATTERNS, MOST_DAMAGE] = [3, 100, 50];

export const challengeRequestSchema = z.object({
  damage: z.number().min(0).max(MOST_DAMAGE),
  patterns: z.int().min(FEWEST_PATTERNS).max(MOST_PATTERNS),
  method: z.enum(METHODS),
  seed: z.int().min(0),
});
export type ChallengeRequest = Readonly<z.infer<typeof challengeRequestSchema>>;

export interface ChallengeLevel extends GeneratedLevel {
  /** The tester's, on trials that played no part in choosing the level. */
  readonly damage: number;
  /** The thesis's Eq. 6.3. */
  readonly reward: number;
}
