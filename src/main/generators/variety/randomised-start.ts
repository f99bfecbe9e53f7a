import type { Random } from '../../../shared/random.ts';
import { type DecisionProcess, randomPolicy } from '../../learning/decision-process.ts';

/** Randomised initialisation (Nam, section 4.3.1): the first steps are left to chance, and a policy does the rest. */
export function randomisedStarts<State>(
  process: DecisionProcess<State>,
  empty: readonly State[],
  steps: number,
  random: Random,
): State[] {
  const policy = randomPolicy(process, random);
  let states = [...empty];
  for (let step = 0; step < steps; step++) states = process.advance(states, policy(states));
  return states;
}
