import type { Random } from '../../../shared/random.ts';

export interface Construction<State, Action> {
  readonly empty: State;
  randomAction(state: State, random: Random): Action;
  apply(state: State, action: Action): State;
}

/** Randomised initialisation (Nam, section 4.3.1): the first steps are left to chance, and a policy does the rest. */
export function randomisedStart<State, Action>(
  construction: Construction<State, Action>,
  steps: number,
  random: Random,
): State {
  let state = construction.empty;
  for (let step = 0; step < steps; step++) state = construction.apply(state, construction.randomAction(state, random));
  return state;
}
