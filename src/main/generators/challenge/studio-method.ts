import { USUAL_PATTERNS } from '../../../shared/level/challenge.ts';
import { clamp, sum } from '../../../shared/numbers.ts';
import type { Random } from '../../../shared/random.ts';
import { actorPolicy } from '../../learning/agent.ts';
import { type Policy, playOut } from '../../learning/decision-process.ts';
import { evolve, fittest, type Individual, tournaments } from '../../learning/evolution.ts';
import { countTiles, SYMBOLS, stripDistance } from '../segments/strip.ts';
import { randomisedStarts } from '../variety/randomised-start.ts';
import { type Draft, judge, stripOfDraft } from './draft.ts';
import type { ChallengeModels } from './models.ts';
import { massOf } from './pattern-traits.ts';
import { levelMonotonyReward, RANDOM_PATTERNS } from './rewards.ts';

const [PROPOSALS, POPULATION, CHILDREN, GENERATIONS] = [24, 4, 8, 14];
/** Every candidate gets a few trials, and only one that then looks near the target gets many. */
const [FIRST_TRIALS, SURE_TRIALS] = [6, 48];
/** Ten patterns look bare with fewer solid tiles than this, or with fewer of the kinds that furnish a level. */
const [AMPLE_TILES, AMPLE_FURNISHING] = [95, 12];
const FURNISHING = [...'?QEo<B'].map((symbol) => SYMBOLS.indexOf(symbol));
/** No one kind counts for more than this. */
const AMPLE_OF_A_KIND = 5;
/** How many tiles of ten patterns should differ from each level made before. */
const AMPLE_DISTANCE = 90;
/** What each fault costs, in damage missed: an odd window in each pattern, full monotony, bareness, being a copy. */
const COSTS = { oddSpot: 0.3, monotony: 15, bareness: 1.2, likeness: 3 };
const MOST_MONOTONY_REWARD = 0.08;
const NEAR_ENOUGH = 0.15;
const UNPLAYABLE = -1000;

/** The policy's own choices, each strayed from by up to this deviation. */
function straying({ process, agent }: ChallengeModels, deviation: number, random: Random): Policy<Draft> {
  const own = actorPolicy(process, agent.actor);
  return (drafts) =>
    own(drafts).map((vector) => {
      const spread = deviation * random.next();
      return vector.map((value) => clamp(random.normal(value, spread), -1, 1));
    });
}

/** Makes a few neighbouring patterns anew. The policy is nudged by asking it for another damage. */
function redrawn(models: ChallengeModels, parent: Draft, random: Random): Draft {
  const { process } = models;
  const policy = straying(models, 1, random);
  let draft = parent;
  for (let stretch = 0; stretch < Math.ceil(parent.length / (2 * USUAL_PATTERNS)); stretch++) {
    const first = random.below(parent.length);
    const end = Math.min(parent.length, first + 1 + random.below(3));
    let part: Draft = {
      ...draft,
      damage: parent.damage * random.between(0.5, 1.5),
      patterns: draft.patterns.slice(0, first),
    };
    while (part.patterns.length < end) [part] = process.advance([part], policy([part]));
    draft = { ...draft, patterns: [...part.patterns, ...draft.patterns.slice(end)] };
  }
  return draft;
}

function flawsOf({ process }: ChallengeModels, draft: Draft, others: readonly Draft[]): number {
  const strip = stripOfDraft(draft);
  const scale = draft.length / USUAL_PATTERNS;
  const shortOf = (tiles: number, ample: number): number => Math.max(0, 1 - tiles / (ample * scale));
  const furnishing = sum(FURNISHING.map((tile) => Math.min(AMPLE_OF_A_KIND * scale, countTiles(strip, tile))));
  const nearest = Math.min(...others.map((other) => stripDistance(strip, stripOfDraft(other))));
  return (
    (COSTS.oddSpot * process.gan.library.windows.oddSpots(strip).odd.length) / draft.length +
    COSTS.monotony * (MOST_MONOTONY_REWARD - levelMonotonyReward(draft.patterns)) +
    COSTS.bareness * shortOf(massOf(strip), AMPLE_TILES) +
    COSTS.bareness * shortOf(furnishing, AMPLE_FURNISHING) +
    COSTS.likeness * shortOf(nearest, AMPLE_DISTANCE)
  );
}

/** Searches from the policy's proposals for a level that is playable, near its damage, well joined and unlike `others`. */
export function studioDraft(
  models: ChallengeModels,
  aim: Pick<Draft, 'damage' | 'length'>,
  others: readonly Draft[],
  random: Random,
  onProgress?: (done: number) => void,
): Draft | undefined {
  const { process } = models;
  const scale = Math.sqrt(aim.length / USUAL_PATTERNS);
  const fitnesses = new Map<Draft, number>();
  /** The fitness that a candidate must beat to stay. */
  let bar = UNPLAYABLE;
  const rate = (draft: Draft): number => {
    const flaws = flawsOf(models, draft, others);
    if (-flaws < bar) return UNPLAYABLE;
    const fitnessAt = (damage: number, slack: number): number =>
      -Math.max(0, Math.abs(damage - aim.damage) / scale - slack) - flaws;
    const first = judge(draft, random.below(2 ** 32), FIRST_TRIALS);
    if (!first.playable) return UNPLAYABLE;
    if (fitnessAt(first.damage, 2 * NEAR_ENOUGH) < bar) return fitnessAt(first.damage, 0);
    return fitnessAt(judge(draft, random.below(2 ** 32), SURE_TRIALS).damage, NEAR_ENOUGH);
  };
  const fitness = (draft: Draft): number => {
    const known = fitnesses.get(draft) ?? rate(draft);
    fitnesses.set(draft, known);
    bar = [...fitnesses.values()].sort((a, b) => b - a)[POPULATION - 1] ?? UNPLAYABLE;
    return known;
  };

  // All start in one setting. Otherwise the search would always pick a roofed one, as the least like other levels.
  const [setting] = process.randomStarts(1, aim, 0, random);
  const starts = randomisedStarts(process, Array<Draft>(PROPOSALS).fill(setting), RANDOM_PATTERNS, random);
  const proposals = playOut(process, starts, straying(models, 0.5, random))
    .map((genome): Individual<Draft> => ({ genome, fitness: fitness(genome) }))
    .sort((a, b) => b.fitness - a.fitness);
  let taken = 0;
  const best = evolve<Draft>(
    {
      populationSize: POPULATION,
      childCount: CHILDREN,
      generations: GENERATIONS,
      parents: tournaments(2),
      survivors: fittest,
      create: () => proposals[taken++].genome,
      breed: (parent) => redrawn(models, parent, random),
      fitness,
      onGeneration: (generation) => onProgress?.(generation / GENERATIONS),
    },
    random,
  );
  return best.fitness > UNPLAYABLE ? best.genome : undefined;
}
