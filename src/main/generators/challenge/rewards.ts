import { clamp, range, sum } from '../../../shared/numbers.ts';
import type { Pattern } from './pattern-library.ts';

export const MONOTONY_WEIGHT = 0.01;
/** The thesis's first two patterns are random, and earn nothing. */
export const RANDOM_PATTERNS = 2;
const LIKENESS_WEIGHTS = [8 / 15, 4 / 15, 2 / 15, 1 / 15];

/** The thesis's Figure 6.4, as its sample points give it, moved from a damage of 4 to the one wanted. */
export function difficultyReward(damage: number, wanted: number): number {
  return clamp(1.3 - 0.4 * Math.abs(damage - wanted), 0.1, 1);
}

/** Eq. 6.2, as the journal version corrects it: 1 for a pattern whose walls and holes differ from the four before. */
export function monotonyReward(patterns: readonly Pick<Pattern, 'layout'>[], index: number): number {
  const { layout } = patterns[index];
  return 1 - sum(LIKENESS_WEIGHTS.map((weight, back) => (patterns[index - 1 - back]?.layout === layout ? weight : 0)));
}

/** The monotony part of Eq. 6.3. It is scaled so that its most is the thesis's 0.08 at any length. */
export function levelMonotonyReward(patterns: readonly Pick<Pattern, 'layout'>[]): number {
  const rewards = range(patterns.length - RANDOM_PATTERNS).map((at) => monotonyReward(patterns, RANDOM_PATTERNS + at));
  return (8 * MONOTONY_WEIGHT * sum(rewards)) / rewards.length;
}
