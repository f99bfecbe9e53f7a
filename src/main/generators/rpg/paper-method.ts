import { parameterDistance } from '../../../shared/games/rpg/stage.ts';
import { range } from '../../../shared/numbers.ts';
import type { Random } from '../../../shared/random.ts';
import { type Policy, playOut } from '../../learning/decision-process.ts';
import { type DagpSettings, dagpPolicy } from '../variety/dagp.ts';
import type { StagePolicy } from './models.ts';
import type { Draft, StageProcess } from './stage-process.ts';

export type Dagp = Pick<DagpSettings<Draft>, 'candidates' | 'leastDistance'>;

const USUAL_DAGP: Dagp = { candidates: 20, leastDistance: 0.2 };
const USUAL_FLOOR = 0.7;
/** The thesis gives up on a setting that needs more trials than this for each stage. */
export const TRIALS_PER_STAGE = 10;

export function stageDagp({ process, agent }: StagePolicy, dagp: Dagp, random: Random): Policy<Draft> {
  return dagpPolicy(process, agent, { ...dagp, distance: parameterDistance }, random);
}

/** Up to `count` stages that score at least `floor`, of `TRIALS_PER_STAGE` times as many tries. */
function aboveFloor(process: StageProcess, make: (count: number) => Draft[], count: number, floor: number): Draft[] {
  const kept: Draft[] = [];
  for (let round = 0; round < TRIALS_PER_STAGE && kept.length < count; round++) {
    kept.push(...make(count).filter((draft) => process.reward(draft) >= floor));
  }
  return kept.slice(0, count);
}

/** Nam's thesis, section 5.2.3: a random first battle, DAGP for the others, and a quality floor. */
export function paperDrafts(policy: StagePolicy, count: number, random: Random): Draft[] {
  const { process } = policy;
  const make = (wanted: number): Draft[] =>
    playOut(
      process,
      range(wanted).map(() => process.randomStart(1, random)),
      stageDagp(policy, USUAL_DAGP, random),
    );
  const drafts = aboveFloor(process, make, count, USUAL_FLOOR);
  // A barely trained policy may never reach the floor.
  return drafts.length > 0 ? drafts : make(count);
}
