import { range, sum } from '../../../../shared/numbers.ts';
import type { Random } from '../../../../shared/random.ts';
import { BULLET, EMPTY, FIRST_BLOCK, type Genome, GREEN, HOLE, type PlacementTask } from './fitness.ts';

/** Draws genes with the chances of the mix, as the paper does for a new genome or a mutation. */
export function geneDrawer({ shares }: PlacementTask): (random: Random) => number {
  const ends = shares.map((_, gene) => sum(shares.slice(0, gene + 1)));
  return (random) => {
    const draw = random.next();
    let gene = 0;
    while (gene < ends.length - 1 && draw >= ends[gene]) gene++;
    return gene;
  };
}

export function randomPlacement(task: PlacementTask, random: Random): Genome {
  return Uint8Array.from(random.shuffled(task.exactMix()));
}

interface Threshold {
  isFor(gene: number): boolean;
  merit(height: number): number;
}

const HOLES: Threshold = { isFor: (gene) => gene === HOLE, merit: (height) => height };
const BLOCKS: Threshold = { isFor: (gene) => gene >= FIRST_BLOCK, merit: (height) => -Math.abs(height - 0.4) };
const FLYING: Threshold = { isFor: (gene) => gene === GREEN || gene === BULLET, merit: (height) => height };

function fillInTurn(task: PlacementTask, thresholds: readonly Threshold[]): Genome {
  const { heights } = task;
  const genes = task.exactMix();
  const genome = new Uint8Array(heights.length);
  for (const { isFor, merit } of thresholds) {
    const free = range(heights.length)
      .filter((frame) => genome[frame] === EMPTY)
      .sort((a, b) => merit(heights[b]) - merit(heights[a]));
    for (const [rank, gene] of genes.filter(isFor).entries()) genome[free[rank]] = gene;
  }
  return genome;
}

/**
 * The fitness of a rule of height thresholds, which is close to optimal: blocks under the frames nearest 0.4, and the
 * other kinds at the highest, in whichever order does best. It only measures the search, since it makes just one level.
 */
export function thresholdFitness(task: PlacementTask): number {
  const orders = [
    [HOLES, BLOCKS, FLYING],
    [BLOCKS, HOLES, FLYING],
    [BLOCKS, FLYING, HOLES],
  ];
  return Math.max(...orders.map((order) => task.fitness(fillInTurn(task, order))));
}
