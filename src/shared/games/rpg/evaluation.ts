import { z } from 'zod';
import type { Immutable } from '../../project/immutable.ts';
import { limitsOf, numberFrom, type Rules, shareOf } from './rules.ts';
import { forEachSurvivor, type Strategy, strategyCount } from './simulator.ts';
import type { Stage } from './stage.ts';

export const MOST_WEIGHT = 100;
const weight = (usual: number): z.ZodDefault<z.ZodNumber> => numberFrom(0, MOST_WEIGHT).default(usual);

/** The seven terms of Nam's thesis, section 5.1.4, in its order. Only the ratios of the weights matter. */
export const weightsSchema = z
  .strictObject({
    winRate: weight(0.4),
    narrowEscapes: weight(0.1),
    moderateNumbers: weight(0.2),
    toughFinish: weight(0.1),
    earlyFights: weight(0.05),
    strongLateEnemies: weight(0.1),
    mixedTactics: weight(0.05),
  })
  .refine((weights) => Object.values(weights).some((value) => value > 0), 'at least one weight must be above 0');
export type Terms = Immutable<z.infer<typeof weightsSchema>>;
export type Term = keyof Terms;

export const [LEAST_WIN_RATE, MOST_WIN_RATE] = [0.01, 1];

export interface Goal {
  /** The share of all strategies that should win. */
  readonly winRate: number;
  readonly weights: Terms;
}
export const DEFAULT_GOAL: Goal = { winRate: 0.3, weights: weightsSchema.parse({}) };
export const TERMS = Object.keys(DEFAULT_GOAL.weights) as readonly Term[];

export interface Evaluation {
  readonly winRate: number;
  /** Each from 0 to 1, and higher is better. */
  readonly terms: Terms;
  readonly score: number;
}

/** A win within this of the target counts as meeting it. */
export const WIN_RATE_TOLERANCE = 0.05;

/** 1 for retreating from all of the first three battles, the first of which counts most. */
export function earlyRetreats(strategy: Strategy): number {
  return (3 * (strategy & 1) + (strategy & 2) + ((strategy >> 2) & 1)) / 6;
}

function moderation(share: number, margin: number): number {
  return Math.max(0, Math.min(share / margin, (1 - share) / margin, 1));
}

function termsOfNumbers(stage: Stage, rules: Rules): Pick<Terms, 'moderateNumbers' | 'strongLateEnemies'> {
  const boss = stage.length - 1;
  let [moderate, events, lateStrength] = [0, 0, 0];
  for (let index = 0; index <= boss; index++) {
    const { hp, attack, recovery } = stage[index];
    const limits = limitsOf(rules, index === boss);
    const [hpShare, attackShare] = [shareOf(hp, limits.hp), shareOf(attack, limits.attack)];
    moderate += Math.min(moderation(hpShare, 0.05), moderation(attackShare, 0.05)) + moderation(recovery ?? 0, 0.2);
    events += recovery === null ? 1 : 2;
    if (index < boss && index >= boss - 2) lateStrength += (hpShare + attackShare) / (2 * Math.min(2, boss));
  }
  return { moderateNumbers: moderate / events, strongLateEnemies: Math.min(1, lateStrength / 0.7) };
}

export function evaluateStage(stage: Stage, rules: Rules, goal: Goal): Evaluation {
  const strategies = strategyCount(stage);
  let [wins, dramas, toughness, retreats, monotonous] = [0, 0, 0, 0, 0];
  forEachSurvivor(stage, stage.length - 1, rules, (strategy, hp, _attack, dramatic) => {
    wins++;
    if (dramatic) dramas++;
    toughness += Math.min(1, (1 - hp / rules.heroHp) / 0.6);
    retreats += earlyRetreats(strategy);
    if (strategy === 0 || strategy === strategies - 1) monotonous++;
  });
  const winRate = wins / strategies;
  const { moderateNumbers, strongLateEnemies } = termsOfNumbers(stage, rules);
  const terms: Terms = {
    winRate: Math.max(0, 1 - Math.abs(winRate - goal.winRate) / goal.winRate),
    narrowEscapes: wins && dramas / wins,
    moderateNumbers,
    toughFinish: wins && toughness / wins,
    earlyFights: wins && 1 - retreats / wins,
    strongLateEnemies,
    mixedTactics: 1 - monotonous / 2,
  };
  let [total, weights] = [0, 0];
  for (const term of TERMS) {
    total += goal.weights[term] * terms[term];
    weights += goal.weights[term];
  }
  return { winRate, terms, score: total / weights };
}
