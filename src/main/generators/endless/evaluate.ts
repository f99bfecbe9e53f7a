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
import type { EndlessModels } from './models.ts';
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
