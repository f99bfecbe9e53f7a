import { z } from 'zod';
import { InputError } from '../../errors.ts';
import { sum } from '../../numbers.ts';
import { ELEMENT_KINDS, type ElementKind } from './level.ts';

/** The share of frames that get each kind of element. The rest stay empty. */
export type ElementMix = Readonly<Record<ElementKind, number>>;

/** The paper's. */
export const DEFAULT_MIX: ElementMix = { green: 0.1, bullet: 0.22, hole: 0.15, block: 0.1 };

/** How busy the presses are: 0 is sparse and 1 is busy. */
export const DEFAULT_DENSITY = 0.5;

function isPossible(mix: ElementMix): boolean {
  const shares = ELEMENT_KINDS.map((kind) => mix[kind]);
  return shares.every((share) => share >= 0) && sum(shares) <= 1 + 1e-9;
}

export const mixSchema = z
  .object({ green: z.number(), bullet: z.number(), hole: z.number(), block: z.number() })
  .refine(isPossible, 'the shares must be 0 or more and add up to 1 at most')
  .describe('The share of frames that get each kind of element.');

export function checkMix(mix: ElementMix): void {
  if (!isPossible(mix)) {
    const asked = ELEMENT_KINDS.map((kind) => `${kind} ${mix[kind]}`).join(', ');
    throw new InputError(`the shares of the mix must be 0 or more and add up to 1 at most, unlike ${asked}`);
  }
}
