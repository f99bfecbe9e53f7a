import { USUAL_DAMAGE, USUAL_PATTERNS } from '../../../shared/level/challenge.ts';
import { mean, roundTo } from '../../../shared/numbers.ts';
import { deriveSeed, Random } from '../../../shared/random.ts';
import { type Policy, playOut } from '../../learning/decision-process.ts';
import { DEFAULT_TRIALS } from '../../playtest/tester.ts';
import { ENEMY, isSolid, type Strip, stripDistance } from '../segments/strip.ts';
import { pairDistances } from '../variety/varied-picks.ts';
import { type Draft, judge, stripOfDraft } from './draft.ts';
import type { LevelProcess } from './level-process.ts';
import { RANDOM_PATTERNS } from './rewards.ts';

export const USUAL_AIM = { damage: USUAL_DAMAGE, length: USUAL_PATTERNS };

/** The thesis does not say what an empty cell weighs, and it must weigh something for the divergence to be finite. */
const EMPTY_WEIGHT = 0.01;

function distributionOf(strip: Strip): Float64Array {
  const weights = Float64Array.from(strip, (tile) => (tile === ENEMY ? 3 : isSolid(tile) ? 2 : EMPTY_WEIGHT));
  const total = weights.reduce((all, weight) => all + weight);
  return weights.map((weight) => weight / total);
}

/** The KL divergence of section 6.6.2, between where two strips have their walls and enemies. */
export function divergence(first: Strip, second: Strip): number {
  const [p, q] = [first, second].map(distributionOf);
  return p.reduce((total, share, cell) => total + share * Math.log(share / q[cell]), 0);
}

export interface LevelFigures {
  readonly reward: number;
  readonly difficultyReward: number;
  readonly damage: number;
  readonly unplayable: number;
  /** Means over pairs of levels. */
  readonly differentTiles: number;
  readonly divergence: number;
}

/** Judges each level by the thesis's ten trials, with seeds that neither training nor selection uses. */
export function figuresOf(drafts: readonly Draft[], seed: number): LevelFigures {
  const judgements = drafts.map((draft, index) => judge(draft, deriveSeed(seed, 'judged', index), DEFAULT_TRIALS));
  const strips = drafts.map(stripOfDraft);
  const average = (values: number[]): number => roundTo(mean(values), 3);
  return {
    reward: average(judgements.map(({ reward }) => reward)),
    difficultyReward: average(judgements.map(({ difficulty }) => difficulty)),
    damage: average(judgements.map(({ damage }) => damage)),
    unplayable: average(judgements.map(({ playable }) => Number(!playable))),
    differentTiles: average(pairDistances(strips, stripDistance)),
    divergence: average(strips.slice(1).map((strip, index) => divergence(strip, strips[index]))),
  };
}

/** The figures of a policy's levels, with no search. One seed gives every policy the same starts. */
export function policyFigures(
  process: LevelProcess,
  policy: Policy<Draft>,
  count: number,
  seed: number,
  randomPatterns = RANDOM_PATTERNS,
): LevelFigures {
  const starts = process.randomStarts(count, USUAL_AIM, randomPatterns, new Random(deriveSeed(seed, 'unseen starts')));
  return figuresOf(playOut(process, starts, policy), seed);
}
