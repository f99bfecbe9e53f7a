import { z } from 'zod';
import type { Immutable } from '../../project/immutable.ts';

export const LARGEST_VALUE = 100_000;
export const MOST_GROWTH = 10;

function wholeNumber(low: number, high = LARGEST_VALUE): z.ZodInt {
  const message = `give a whole number from ${low} to ${high}`;
  return z.int(message).min(low, message).max(high, message);
}

export function numberFrom(low: number, high: number): z.ZodNumber {
  const message = `give a number from ${low} to ${high}`;
  return z.number(message).min(low, message).max(high, message);
}

function limits(low: number, high: number): z.ZodDefault<z.ZodTuple<[z.ZodInt, z.ZodInt], null>> {
  return z
    .tuple([wholeNumber(1), wholeNumber(1)], 'give the least and the most, as in [20, 120]')
    .refine(([least, most]) => least < most, 'the least must be below the most')
    .default([low, high]);
}

export const rulesSchema = z.strictObject({
  heroHp: wholeNumber(1).default(100),
  heroAttack: wholeNumber(1).default(25),
  attackGrowth: numberFrom(1, MOST_GROWTH).default(1.1).describe("A win multiplies the hero's attack by this."),
  retreatCost: wholeNumber(0).default(15).describe('In HP.'),
  enemyHp: limits(20, 120),
  enemyAttack: limits(5, 30),
  bossHp: limits(100, 200),
  bossAttack: limits(15, 35),
});
export type Rules = Immutable<z.infer<typeof rulesSchema>>;
export const DEFAULT_RULES: Rules = rulesSchema.parse({});

export type Limits = readonly number[];

export function limitsOf(rules: Rules, isBoss: boolean): Record<'hp' | 'attack', Limits> {
  return isBoss ? { hp: rules.bossHp, attack: rules.bossAttack } : { hp: rules.enemyHp, attack: rules.enemyAttack };
}

/** Where a value lies between its limits, from 0 to 1. */
export function shareOf(value: number, [low, high]: Limits): number {
  return (value - low) / (high - low);
}

export function valueAt(share: number, [low, high]: Limits): number {
  return Math.round(low + share * (high - low));
}
