import { range } from '../../../shared/numbers.ts';
import type { Random } from '../../../shared/random.ts';
import { type Agent, actionValues, actorPolicy } from '../../learning/agent.ts';
import type { DecisionProcess, Policy } from '../../learning/decision-process.ts';
import { type Variety, variedPicks } from './varied-picks.ts';

/**
 * The diversity-aware greedy policy (Nam, section 4.3.2): the best candidate that is not near the policy's own choice,
 * or that choice if all are.
 */
export function dagpChoice<Candidate>(
  own: Candidate,
  candidates: Iterable<Candidate>,
  variety: Pick<Variety<Candidate>, 'value' | 'distance' | 'leastDistance'>,
): Candidate {
  const [pick = own] = variedPicks(candidates, { ...variety, apartFrom: [own] });
  return pick;
}

export interface DagpSettings<State> {
  /** The thesis's n and d. */
  readonly candidates: number;
  readonly leastDistance: number;
  /** Between the states that two actions lead to. */
  distance(first: State, second: State): number;
  /** Where it says no, the actor chooses alone. */
  appliesTo?(state: State): boolean;
}

/** DAGP at each step of a process, over random actions valued by the agent's critic. */
export function dagpPolicy<State>(
  process: DecisionProcess<State>,
  { actor, critic }: Agent,
  { candidates, leastDistance, distance, appliesTo }: DagpSettings<State>,
  random: Random,
): Policy<State> {
  const greedy = actorPolicy(process, actor);
  return (states) =>
    greedy(states).map((own, index) => {
      const state = states[index];
      if (appliesTo && !appliesTo(state)) return own;
      const actions = [own, ...range(candidates).map(() => random.uniforms(process.actionSize, -1, 1))];
      const values = actionValues(critic, process.observe(state), actions);
      const reached = process.advance(Array(actions.length).fill(state), actions);
      const chosen = dagpChoice(0, range(actions.length).slice(1), {
        value: (at) => values[at],
        distance: (first, second) => distance(reached[first], reached[second]),
        leastDistance,
      });
      return actions[chosen];
    });
}
