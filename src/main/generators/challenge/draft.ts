import { USUAL_PATTERNS } from '../../../shared/level/challenge.ts';
import { QUICK_BUDGET } from '../../playtest/solver.ts';
import { playtest } from '../../playtest/tester.ts';
import { EMPTY, ENEMY, GROUND, HEIGHT, joinStrips, rowsOf, type Strip } from '../segments/strip.ts';
import type { Pattern } from './pattern-library.ts';
import { floorOf } from './pattern-traits.ts';
import { difficultyReward, levelMonotonyReward } from './rewards.ts';

/** A level in the making. */
export interface Draft {
  /** The damage wanted, and the number of patterns when it is complete. */
  readonly damage: number;
  readonly length: number;
  /** Three patterns that stand before the level for the CGAN's sake, and are never shown. */
  readonly imagined: readonly Strip[];
  readonly patterns: readonly Pattern[];
}

/** No enemy starts nearer to the player than this. */
const CALM_COLUMNS = 6;

/** The patterns, and a last column for the goal that is level with the last ground before it. */
export function stripOfDraft({ patterns }: Draft): Strip {
  const body = joinStrips(patterns.map(({ strip }) => strip));
  let floor = 0;
  for (let column = body.length / HEIGHT - 1; floor === 0 && column >= 0; column--) floor = floorOf(body, column);
  const level = joinStrips([body, new Uint8Array(HEIGHT).fill(GROUND, HEIGHT - Math.max(1, floor))]);
  for (let cell = 0; cell < CALM_COLUMNS * HEIGHT; cell++) if (level[cell] === ENEMY) level[cell] = EMPTY;
  return level;
}

export interface Judgement {
  /** False too if the solver found no way within a small budget. */
  readonly playable: boolean;
  readonly damage: number;
  /** 0 for a level that is not playable. */
  readonly difficulty: number;
  readonly reward: number;
}

export function budgetFor({ length }: Draft): number {
  return QUICK_BUDGET * Math.ceil(length / USUAL_PATTERNS);
}

export function judge(draft: Draft, seed: number, trials: number): Judgement {
  const { damage, verdict } = playtest(rowsOf(stripOfDraft(draft)), { seed, trials, budget: budgetFor(draft) });
  const playable = verdict === 'playable';
  const difficulty = playable ? difficultyReward(damage, draft.damage) : 0;
  return { playable, damage, difficulty, reward: difficulty + levelMonotonyReward(draft.patterns) };
}
