import { ENDLESS_WIDTH } from '../../../shared/level/streams.ts';
import { mean, range } from '../../../shared/numbers.ts';
import { countPatterns, type PatternCounts, symmetricDivergence } from '../segments/fun.ts';
import { columnCount, columnsOf, joinStrips, type Strip } from '../segments/strip.ts';

export { ENDLESS_WIDTH };

/** The segments that historical deviation remembers, and how many of the nearest it averages. */
export const REMEMBERED_SEGMENTS = 20;
const NEAREST_SEGMENTS = 10;
const WINDOW_STRIDE = 7;
const EARLIER_WINDOWS = 3;

/** EDRL's D for the window at a column: its mean divergence from itself and from up to three earlier ones. */
export function diversityAt(level: Strip, column: number, width = ENDLESS_WIDTH): number {
  const own = countPatterns(columnsOf(level, column, width));
  const earlier = range(Math.min(EARLIER_WINDOWS, Math.floor(column / WINDOW_STRIDE))).map((index) =>
    symmetricDivergence(own, countPatterns(columnsOf(level, column - WINDOW_STRIDE * (index + 1), width))),
  );
  return mean([0, ...earlier]);
}

/** A segment that has been added, with its patterns counted once. */
export interface Remembered {
  readonly strip: Strip;
  readonly counts: PatternCounts;
}

export function remembered(strip: Strip): Remembered {
  return { strip, counts: countPatterns(strip) };
}

export interface Experience {
  /** D, which is fun within a band. */
  readonly diversity: number;
  /** H, the historical deviation. */
  readonly novelty: number;
}

/** How a segment would feel after those before it. */
export function experienceOf({ strip, counts }: Remembered, history: readonly Remembered[]): Experience {
  const tail = joinStrips([...history.slice(-2).map((earlier) => earlier.strip), strip]);
  const divergences = history.slice(-REMEMBERED_SEGMENTS).map((earlier) => symmetricDivergence(counts, earlier.counts));
  return {
    diversity: diversityAt(tail, columnCount(tail) - columnCount(strip), columnCount(strip)),
    novelty: mean(divergences.sort((a, b) => a - b).slice(0, NEAREST_SEGMENTS)),
  };
}

/** Fun and novelty for every whole 14 columns of any level. */
export function experiencesOf(level: Strip): Experience[] {
  const segments = range(columnCount(level) / ENDLESS_WIDTH).map((index) =>
    remembered(columnsOf(level, index * ENDLESS_WIDTH, ENDLESS_WIDTH)),
  );
  return segments.map((segment, index) =>
    experienceOf(segment, segments.slice(Math.max(0, index - REMEMBERED_SEGMENTS), index)),
  );
}
