import { finishes } from '../../../shared/games/platformer/replay.ts';
import { FUN_BAND, type Resampling } from '../../../shared/level/streams.ts';
import { mean, range, standardDeviation, sum } from '../../../shared/numbers.ts';
import { deriveSeed, Random } from '../../../shared/random.ts';
import { type Metrics, meansOf } from '../../learning/training.ts';
import type { Corpus } from '../segments/corpus.ts';
import { funDistance } from '../segments/fun.ts';
import { flawsOf } from '../segments/measures.ts';
import {
  columnCount,
  countTiles,
  EMPTY,
  GROUND_ROW,
  HEIGHT,
  joinStrips,
  type Strip,
  SYMBOLS,
  stripOf,
} from '../segments/strip.ts';
import { firstOf } from '../variety/varied-picks.ts';
import { LEVEL_SEGMENTS } from './environments.ts';
import { diversityAt, ENDLESS_WIDTH, experiencesOf } from './experience.ts';
import { generateStretch } from './generate.ts';
import { type EndlessModels, RANDOM_DESIGNER } from './models.ts';
import { type PaperSegment, paperSegments } from './paper-method.ts';

const ELEMENTS = { pipes: '<', enemies: 'E', cannons: 'B', coins: 'o', questionBlocks: '?Q' };

/** Runs of empty tiles in the bottom row. A run across a join counts in both segments, as in the authors' code. */
function countGaps(level: Strip): number {
  const isOpen = (column: number): boolean => level[column * HEIGHT + GROUND_ROW] === EMPTY;
  return range(columnCount(level)).filter(
    (column) => isOpen(column) && ((column + 1) % ENDLESS_WIDTH === 0 || !isOpen(column + 1)),
  ).length;
}

/** A row of Table II for one level: F, the share within the band, H, the run's length, and elements per segment. */
function tableTwoOf(level: Strip): Metrics {
  const experiences = experiencesOf(level);
  const distances = experiences.slice(1).map(({ diversity }) => funDistance(diversity));
  const count = (symbols: string): number =>
    sum([...symbols].map((symbol) => countTiles(level, SYMBOLS.indexOf(symbol))));
  return {
    fun: -mean(distances.map((distance) => distance ** 2)),
    withinBand: mean(distances.map((distance) => Number(distance === 0))),
    novelty: mean(experiences.slice(1).map(({ novelty }) => novelty)),
    run: experiences.length,
    gaps: countGaps(level) / experiences.length,
    ...Object.fromEntries(
      Object.entries(ELEMENTS).map(([name, symbols]) => [name, count(symbols) / experiences.length]),
    ),
  };
}

function paperLevels(models: EndlessModels, resampling: Resampling, runs: number, seed: number): PaperSegment[][] {
  return range(runs).map((run) => [
    ...firstOf(paperSegments(models, resampling, new Random(deriveSeed(seed, 'evaluation', run))), LEVEL_SEGMENTS),
  ]);
}

/** Table II: levels that end at their first unplayable segment. */
export function measureWithoutResampling(models: EndlessModels, runs: number, seed: number): Metrics {
  const levels = paperLevels(models, 'none', runs, seed);
  return meansOf(levels.map((segments) => tableTwoOf(joinStrips(segments.map(({ strip }) => strip)))));
}

/** Table III, per level. */
export function measureResampling(models: EndlessModels, resampling: Resampling, runs: number, seed: number): Metrics {
  const startedAt = performance.now();
  const levels = paperLevels(models, resampling, runs, seed);
  const secondsPerSegment = (performance.now() - startedAt) / 1000 / levels.flat().length;
  const faults = (strips: readonly Strip[]): number => models.repairer.wrongCells(joinStrips(strips)).length;
  const each = levels.map((segments) => ({
    failed: Number(segments.length < LEVEL_SEGMENTS),
    unplayableSegments: segments.filter(({ resamples }) => resamples > 0).length,
    mostResamples: Math.max(...segments.map(({ resamples }) => resamples)),
    resamples: sum(segments.map(({ resamples }) => resamples)),
    faultyTiles: faults(segments.map(({ raw }) => raw)),
    faultyTilesRepaired: faults(segments.map(({ strip }) => strip)),
  }));
  return { ...meansOf(each), secondsPerSegment };
}

export function measureStudio(models: EndlessModels, runs: number, seed: number): Metrics {
  const each = range(runs).map((run) => {
    const request = { segmentCount: LEVEL_SEGMENTS, method: 'studio', band: FUN_BAND, resampling: 'none' } as const;
    const { rows, buttons } = generateStretch(models, { ...request, seed: deriveSeed(seed, 'evaluation', run) });
    const level = stripOf(rows);
    return {
      ...tableTwoOf(level),
      failed: Number(!finishes(rows, buttons)),
      ...flawsOf([level], models.booster.patterns),
    };
  });
  return meansOf(each);
}

const LEVEL_TYPES = { athletic: ['1-3', '3-3', '5-3', '6-3'], underground: ['1-2', '4-2'] };
const FIRST_COLUMN = 7;

/** Table I: the diversity of every window of the corpus, by the type of its level. */
export function measureCorpus({
  levels,
  names,
}: Corpus): Record<string, { segments: number; mean: number; deviation: number }> {
  const typeOf = (name: string): string =>
    Object.entries(LEVEL_TYPES).find(([, ids]) => ids.some((id) => name.includes(id)))?.[0] ?? 'overworld';
  const values = levels.map((level) =>
    range(columnCount(level) - ENDLESS_WIDTH - FIRST_COLUMN + 1).map((index) =>
      diversityAt(level, FIRST_COLUMN + index),
    ),
  );
  return Object.fromEntries(
    ['overworld', ...Object.keys(LEVEL_TYPES), 'all'].map((type) => {
      const own = values.filter((_, index) => type === 'all' || typeOf(names[index]) === type).flat();
      return [type, { segments: own.length, mean: mean(own), deviation: standardDeviation(own) }];
    }),
  );
}

/** EDRL's Tables I to III, for the designer with all three rewards and for random latents. */
export const PUBLISHED = {
  corpus: {
    overworld: { segments: 1784, mean: 0.6, deviation: 0.34 },
    athletic: { segments: 534, mean: 0.32, deviation: 0.25 },
    underground: { segments: 305, mean: 1.11, deviation: 0.59 },
    all: { segments: 2623, mean: 0.6, deviation: 0.42 },
  },
  designer: {
    fun: -0.034,
    withinBand: 0.74,
    novelty: 0.84,
    run: 97.4,
    gaps: 0.23,
    pipes: 0.18,
    enemies: 1.19,
    cannons: 0.12,
    coins: 2.43,
    questionBlocks: 0.55,
  },
  randomLatents: {
    fun: -0.064,
    withinBand: 0.643,
    novelty: 1.35,
    run: 16,
    gaps: 0.82,
    pipes: 0.45,
    enemies: 1.53,
    cannons: 0.1,
    coins: 0.94,
    questionBlocks: 0.52,
  },
  resampling: {
    random: {
      failed: 0,
      unplayableSegments: 0.1,
      mostResamples: 0.11,
      resamples: 0.11,
      secondsPerSegment: 0.79,
      faultyTiles: 6.1,
      faultyTilesRepaired: 0.3,
    },
    policy: {
      failed: 5 / 300,
      unplayableSegments: 0.12,
      mostResamples: 0.11,
      resamples: 0.12,
      secondsPerSegment: 0.79,
      faultyTiles: 6.1,
      faultyTilesRepaired: 0.3,
    },
  },
};

export interface EdrlEvaluation {
  readonly published: typeof PUBLISHED;
  readonly corpus: ReturnType<typeof measureCorpus> | null;
  readonly designer: Metrics;
  readonly randomLatents: Metrics;
  readonly resampling: Record<'random' | 'policy' | 'randomLatents', Metrics>;
  readonly studio: Metrics;
}

export function evaluateEdrl(models: EndlessModels, runs: number, seed: number, corpus?: Corpus): EdrlEvaluation {
  const baseline = { ...models, designer: RANDOM_DESIGNER };
  const fewRuns = Math.ceil(runs / 4);
  return {
    published: PUBLISHED,
    corpus: corpus ? measureCorpus(corpus) : null,
    designer: measureWithoutResampling(models, runs, seed),
    randomLatents: measureWithoutResampling(baseline, runs, seed),
    resampling: {
      random: measureResampling(models, 'random', fewRuns, seed),
      policy: measureResampling(models, 'policy', fewRuns, seed),
      randomLatents: measureResampling(baseline, 'random', fewRuns, seed),
    },
    studio: measureStudio(models, fewRuns, seed),
  };
}
