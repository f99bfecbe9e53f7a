import { roundTo } from '../../numbers.ts';
import { limitsOf, type Rules, shareOf, valueAt } from './rules.ts';

export interface Battle {
  readonly hp: number;
  readonly attack: number;
  /** The share of full health restored after it, whether it was fought or fled. */
  readonly recovery: number | null;
}

/** Battles in order, ending with the boss. */
export type Stage = readonly Battle[];

/** For each battle, whether a recovery follows it. */
export type Structure = readonly boolean[];

/** With the boss. Each battle before the boss doubles the strategies to enumerate. */
export const [FEWEST_BATTLES, MOST_BATTLES] = [2, 16];

export const EVENT_COUNTS = [9, 12] as const;
export type EventCount = (typeof EVENT_COUNTS)[number];

/** Reads a layout such as `bbrb`, with `b` for a battle and `r` for a recovery. */
export function structureOfLayout(layout: string): Structure {
  return (layout.match(/br?/g) ?? []).map((letters) => letters === 'br');
}

export const STRUCTURES: Readonly<Record<EventCount, Structure>> = {
  9: structureOfLayout('bbbrbbbrb'),
  12: structureOfLayout('bbbrbbbrbbrb'),
};

export function structureOf(stage: Stage): Structure {
  return stage.map(({ recovery }) => recovery !== null);
}

/** HP, attack and recovery. */
export const PARAMETERS_PER_BATTLE = 3;

/** The thesis's matrix, battle after battle, with every value from 0 to 1. */
export function parametersOf(stage: Stage, rules: Rules): number[] {
  return stage.flatMap(({ hp, attack, recovery }, index) => {
    const limits = limitsOf(rules, index === stage.length - 1);
    return [shareOf(hp, limits.hp), shareOf(attack, limits.attack), recovery ?? 0];
  });
}

/** The reverse of `parametersOf`, for as many whole battles as the parameters cover. */
export function battlesOf(parameters: readonly number[], structure: Structure, rules: Rules): Battle[] {
  return structure.slice(0, Math.floor(parameters.length / PARAMETERS_PER_BATTLE)).map((recovers, index) => {
    const [at, limits] = [index * PARAMETERS_PER_BATTLE, limitsOf(rules, index === structure.length - 1)];
    return {
      hp: valueAt(parameters[at], limits.hp),
      attack: valueAt(parameters[at + 1], limits.attack),
      recovery: recovers ? roundTo(parameters[at + 2], 2) : null,
    };
  });
}

export function parameterDistance(first: readonly number[], second: readonly number[]): number {
  return Math.sqrt(first.reduce((total, value, index) => total + (value - second[index]) ** 2, 0));
}

export function stageDistance(first: Stage, second: Stage, rules: Rules): number {
  return parameterDistance(parametersOf(first, rules), parametersOf(second, rules));
}
