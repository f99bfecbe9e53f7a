import type { Random } from '../../../shared/random.ts';
import type { Policy } from '../../learning/decision-process.ts';
import { type DagpSettings, dagpPolicy } from '../variety/dagp.ts';
import type { Draft } from './draft.ts';
import { divergence } from './measures.ts';
import type { ChallengeModels } from './models.ts';

export type Dagp = Pick<DagpSettings<Draft>, 'candidates' | 'leastDistance'>;

export const USUAL_DAGP: Dagp = { candidates: 20, leastDistance: 0.1 };

/** Section 6.6.2: DAGP picks the fourth to the sixth of every ten patterns, by their KL divergence, and the actor the rest. */
export function levelDagp({ process, agent }: ChallengeModels, dagp: Dagp, random: Random): Policy<Draft> {
  const newest = ({ patterns }: Draft): Uint8Array => patterns[patterns.length - 1].strip;
  return dagpPolicy(
    process,
    agent,
    {
      ...dagp,
      distance: (first, second) => divergence(newest(first), newest(second)),
      appliesTo: ({ patterns }) => [3, 4, 5].includes(patterns.length % 10),
    },
    random,
  );
}
