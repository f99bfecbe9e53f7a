import type { FitnessPoint } from '../../../../shared/games/runner/jobs.ts';
import type { Method } from '../../../../shared/level/generated-level.ts';
import type { Random } from '../../../../shared/random.ts';
import { type Evolution, evolve, fittest, type Individual, tournaments } from '../../../learning/evolution.ts';
import type { Genome, PlacementTask } from './fitness.ts';
import { geneDrawer, randomPlacement } from './yardsticks.ts';

const EPOCHS = 100;

type Breeding = Pick<Evolution<Genome>, 'populationSize' | 'childCount' | 'parents' | 'create' | 'breed'>;

/** The first parent with a stretch of the second. */
function cross(first: Genome, second: Genome, start: number, end: number): Genome {
  const child = first.slice();
  child.set(second.subarray(start, end), start);
  return child;
}

/** The defaults of JGAP, which the paper used. */
const PAPER = { population: 500, crossoverRate: 0.35, mutationRate: 1 / 12 };

function paperBreeding(task: PlacementTask): Breeding {
  const { length } = task.heights;
  const draw = geneDrawer(task);
  const gap = (random: Random): number => Math.floor(Math.log(1 - random.next()) / Math.log(1 - PAPER.mutationRate));
  // Each crossover makes two children, and each genome is also copied with mutations.
  const crossed = 2 * PAPER.crossoverRate;
  return {
    populationSize: PAPER.population,
    childCount: Math.round(PAPER.population * (1 + crossed)),
    parents: tournaments(1),
    create: (random) => new Uint8Array(length).map(() => draw(random)),
    breed(first, second, random) {
      if (random.chance(crossed / (1 + crossed))) return cross(first, second, random.below(length), length);
      const child = first.slice();
      for (let index = gap(random); index < length; index += 1 + gap(random)) child[index] = draw(random);
      return child;
    },
  };
}

const STUDIO = { population: 12, swapsPerGene: 0.6, crossedGenes: 24 };

/** Swaps two genes unless that lowers their local fitness. A swap never changes the mix. */
function trySwap(task: PlacementTask, genome: Genome, one: number, other: number): void {
  const [first, second] = [genome[one], genome[other]];
  if (first === second) return;
  const before = fitnessAround(task, genome, one, other);
  genome[one] = second;
  genome[other] = first;
  if (fitnessAround(task, genome, one, other) >= before) return;
  genome[one] = first;
  genome[other] = second;
}

/** The part of the fitness that two genes bear on: their own and their successors'. */
function fitnessAround(task: PlacementTask, genome: Genome, one: number, other: number): number {
  let total = task.local(genome, one) + task.local(genome, other);
  if (one + 1 < genome.length && one + 1 !== other) total += task.local(genome, one + 1);
  if (other + 1 < genome.length && other + 1 !== one) total += task.local(genome, other + 1);
  return total;
}

/** Blind mutation gains less per epoch the longer the song; tested swaps, in proportion to its length, do not. */
function studioBreeding(task: PlacementTask): Breeding {
  const { length } = task.heights;
  return {
    populationSize: STUDIO.population,
    childCount: STUDIO.population,
    parents: tournaments(3),
    create: (random) => randomPlacement(task, random),
    breed(first, second, random) {
      const start = random.below(length);
      const child = cross(first, second, start, start + random.below(Math.min(STUDIO.crossedGenes, length / 20)));
      for (let swap = 0; swap < STUDIO.swapsPerGene * length; swap++) {
        trySwap(task, child, random.below(length), random.below(length));
      }
      return child;
    },
  };
}

export function evolvePlacement(
  task: PlacementTask,
  method: Method,
  random: Random,
  onFitness?: (point: FitnessPoint) => void,
): Individual<Genome> {
  return evolve(
    {
      ...(method === 'paper' ? paperBreeding(task) : studioBreeding(task)),
      generations: EPOCHS,
      survivors: fittest,
      fitness: (genome) => task.fitness(genome),
      onGeneration(epoch, population) {
        const mean = population.reduce((total, { fitness }) => total + fitness, 0) / population.length;
        onFitness?.({ epoch, epochs: EPOCHS, best: population[0].fitness, mean });
      },
    },
    random,
  );
}
