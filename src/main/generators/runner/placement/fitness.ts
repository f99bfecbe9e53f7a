import { BLOCK_SHAPES, type RunnerElement } from '../../../../shared/games/runner/level.ts';
import type { ElementMix } from '../../../../shared/games/runner/mix.ts';
import { range, sum } from '../../../../shared/numbers.ts';

/** One gene per frame. */
export type Genome = Uint8Array;

export const EMPTY = 0;
export const GREEN = 1;
export const BULLET = 2;
export const HOLE = 3;
/** The four shapes of block follow from here. */
export const FIRST_BLOCK = 4;
const GENES = FIRST_BLOCK + BLOCK_SHAPES.length;

const SHAPE_SHARES = [0.3, 0.2, 0.2, 0.3];
/** What a hole gains by following another. */
const RUN_BONUS = 0.5;
const DISTRIBUTION_WIDTH = 0.2;

/** The paper's local fitness of each gene at a height of the guideline. */
function localFitnesses(height: number): number[] {
  const high = (10 * height) ** 2;
  const hole = 100 * Math.exp(-(((height - 1) / 0.35) ** 2));
  const block = 100 * Math.exp(-(((height - 0.4) / 0.1) ** 2));
  return [0, high, high, hole, ...BLOCK_SHAPES.map(() => block)];
}

/** What the search is asked: to fill frames of these heights with this mix. */
export class PlacementTask {
  /** The share wanted of each gene. */
  readonly shares: readonly number[];
  private readonly table: Float32Array;

  constructor(
    readonly heights: readonly number[],
    { green, bullet, hole, block }: ElementMix,
  ) {
    const empty = Math.max(0, 1 - green - bullet - hole - block);
    this.shares = [empty, green, bullet, hole, ...SHAPE_SHARES.map((share) => share * block)];
    this.table = new Float32Array(heights.flatMap(localFitnesses));
  }

  local(genome: Genome, index: number): number {
    const gene = genome[index];
    const fitness = this.table[index * GENES + gene];
    return gene === HOLE && index > 0 && genome[index - 1] === HOLE ? fitness * (1 + RUN_BONUS) : fitness;
  }

  /** The paper's Eq. 9: the sum of local fitnesses, lessened as the mix strays from the one wanted. */
  fitness(genome: Genome): number {
    const counts = new Int32Array(GENES);
    let total = 0;
    for (let index = 0; index < genome.length; index++) {
      total += this.local(genome, index);
      counts[genome[index]]++;
    }
    const error = sum(this.shares.map((share, gene) => Math.abs(counts[gene] / (genome.length || 1) - share)));
    return total * Math.exp(-((error / DISTRIBUTION_WIDTH) ** 2));
  }

  /** As many genes as there are frames, in the mix wanted and in order of gene. */
  exactMix(): number[] {
    const ends = this.shares.map((_, gene) => Math.round(sum(this.shares.slice(0, gene + 1)) * this.heights.length));
    return range(this.heights.length).map((index) => ends.findIndex((end) => index < end));
  }
}

/** The element that a gene stands for, before it is given its height. */
export function elementOf(gene: number, frame: number): RunnerElement | undefined {
  if (gene === EMPTY) return undefined;
  if (gene >= FIRST_BLOCK) return { kind: 'block', frame, y: 0, shape: BLOCK_SHAPES[gene - FIRST_BLOCK] };
  return { kind: gene === GREEN ? 'green' : gene === BULLET ? 'bullet' : 'hole', frame, y: 0 };
}
