import type { StageDocument } from '../../../shared/games/rpg/document.ts';
import { type Stage, stageDistance, structureOf } from '../../../shared/games/rpg/stage.ts';
import { range } from '../../../shared/numbers.ts';
import { deriveSeed, Random } from '../../../shared/random.ts';
import type { Individual } from '../../learning/evolution.ts';
import { firstOf, variedPicksOfBatches } from '../variety/varied-picks.ts';
import { Balancer } from './balancer.ts';
import type { StagePolicies } from './models.ts';
import { proposals } from './proposals.ts';

export interface StageSearch {
  readonly count: number;
  readonly seed: number;
  /** Asks for alternatives to the document's present stage: from 0 for close ones to 1 for wild ones. */
  readonly variety?: number;
  onProgress?(done: number): void;
}

const PROPOSALS = 2;
/** The policy tends to one answer, so many of a proposal's battles are left to chance. */
const RANDOM_SHARE = [0.5, 0.9] as const;
/** Searching on from here makes stages alike and gains little. */
const GOOD_ENOUGH = 0.935;
/** The best of these first searches shows what the locks and rules allow; later ones must come this near it. */
const [SCOUTS, QUALITY_MARGIN] = [3, 0.04];
const SEARCHES_PER_STAGE = 4;

/** One search, from the best of a few of the policy's proposals. `reach` is how far it leaves the present stage. */
export function searchStage(
  policies: StagePolicies,
  balancer: Balancer,
  { reach, enough }: { reach: number; enough: number },
  random: Random,
): Individual<Stage> {
  const drafts = proposals(policies, structureOf(balancer.present), PROPOSALS, random.between(...RANDOM_SHARE), random);
  return balancer.improve(
    drafts.map((draft) => balancer.towards(draft, reach)),
    enough,
    random,
  );
}

/** Good stages that differ from each other and keep the document's locks. There may be fewer than `count`. */
export function* studioStages(
  policies: StagePolicies,
  document: StageDocument,
  { count, seed, variety, onProgress }: StageSearch,
): Generator<Stage, void> {
  const balancer = new Balancer(document);
  const reach = variety === undefined ? 1 : 0.15 + 0.85 * variety;
  const search = (index: number): Individual<Stage> => {
    onProgress?.(Math.min(1, index / Math.max(SCOUTS, count)));
    return searchStage(
      policies,
      balancer,
      { reach, enough: GOOD_ENOUGH },
      new Random(deriveSeed(seed, 'stage', index)),
    );
  };
  const scouts = range(SCOUTS).map(search);
  function* batches(): Generator<Individual<Stage>[]> {
    yield scouts;
    for (let index = 0; index < SEARCHES_PER_STAGE * count; index++) yield [search(SCOUTS + index)];
  }
  // Two stages drawn at random lie about this far apart.
  const usualDistance = Math.sqrt(Math.max(1, balancer.freeNumbers) / 6);
  const picks = variedPicksOfBatches(batches(), {
    value: ({ fitness }) => fitness,
    distance: (first, second) => stageDistance(first.genome, second.genome, document.rules),
    leastDistance: usualDistance * (variety === undefined ? 0.45 : 0.1 + 0.4 * variety),
    apartFrom: variety === undefined ? [] : [{ genome: balancer.present, fitness: 0 }],
    floor: Math.min(GOOD_ENOUGH, Math.max(...scouts.map(({ fitness }) => fitness))) - QUALITY_MARGIN,
  });
  for (const { genome } of firstOf(picks, count)) yield genome;
}
