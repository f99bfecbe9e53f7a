import { range } from '../../shared/numbers.ts';
import type { Random } from '../../shared/random.ts';

export interface Individual<Genome> {
  readonly genome: Genome;
  /** Higher is better. */
  readonly fitness: number;
}

/** Picks `count` individuals from a pool that is sorted best first. */
export type Selection = <Genome>(
  pool: readonly Individual<Genome>[],
  count: number,
  random: Random,
) => Individual<Genome>[];

export interface Evolution<Genome> {
  readonly populationSize: number;
  readonly childCount: number;
  readonly generations: number;
  readonly parents: Selection;
  /** Picks the next population from the present one and its children. */
  readonly survivors: Selection;
  create(random: Random): Genome;
  /** Crossover and mutation. It must leave the parents as they are. */
  breed(first: Genome, second: Genome, random: Random): Genome;
  fitness(genome: Genome): number;
  /** Ends the search early. */
  isSolved?(best: Genome): boolean;
  /** Called with each population, best first; generation 0 is the initial one. */
  onGeneration?(generation: number, population: readonly Individual<Genome>[]): void;
}

/** Runs an evolutionary search and returns the best individual ever seen. */
export function evolve<Genome>(evolution: Evolution<Genome>, random: Random): Individual<Genome> {
  const rate = (genome: Genome): Individual<Genome> => ({ genome, fitness: evolution.fitness(genome) });
  const bestFirst = (pool: Individual<Genome>[]): Individual<Genome>[] => pool.sort((a, b) => b.fitness - a.fitness);
  let population = bestFirst(range(evolution.populationSize).map(() => rate(evolution.create(random))));
  let best = population[0];
  evolution.onGeneration?.(0, population);

  for (let generation = 1; generation <= evolution.generations && !evolution.isSolved?.(best.genome); generation++) {
    const children = range(evolution.childCount).map(() => {
      const [first, second] = evolution.parents(population, 2, random);
      return rate(evolution.breed(first.genome, second.genome, random));
    });
    const pool = bestFirst([...population, ...children]);
    if (pool[0].fitness > best.fitness) best = pool[0];
    population = bestFirst(evolution.survivors(pool, evolution.populationSize, random));
    evolution.onGeneration?.(generation, population);
  }
  return best;
}

export const fittest: Selection = (pool, count) => pool.slice(0, count);

/** Each pick is the best of `size` drawn at random; a size of 1 is a uniform draw. */
export function tournaments(size: number): Selection {
  return (pool, count, random) =>
    range(count).map(() => pool[Math.min(...range(size).map(() => random.below(pool.length)))]);
}
