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

/**
 * The rule of height thresholds, which is close to optimal: holes under the highest frames, blocks under those nearest
 * 0.4, greens and bullets at the highest of the rest. It only measures the search, since it makes just one level.
 */
export function thresholdPlacement(task: PlacementTask): Genome {
  const { heights } = task;
  const genes = task.exactMix();
  const genome = new Uint8Array(heights.length);
  const fill = (isWanted: (gene: number) => boolean, merit: (height: number) => number): void => {
    const free = range(heights.length)
      .filter((frame) => genome[frame] === EMPTY)
      .sort((a, b) => merit(heights[b]) - merit(heights[a]));
    genes.filter(isWanted).forEach((gene, rank) => {
      genome[free[rank]] = gene;
    });
  };
  fill(
    (gene) => gene === HOLE,
    (height) => height,
  );
  fill(
    (gene) => gene >= FIRST_BLOCK,
    (height) => -Math.abs(height - 0.4),
  );
  fill(
    (gene) => gene === GREEN || gene === BULLET,
    (height) => height,
  );
  return genome;
}
