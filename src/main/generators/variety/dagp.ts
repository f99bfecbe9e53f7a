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
