import { FUN_BAND, type FunBand } from '../../../shared/level/streams.ts';
import { mean } from '../../../shared/numbers.ts';
import { columnCount, columnsOf, HEIGHT, type Strip, SYMBOLS } from './strip.ts';

const SMOOTHING = 0.001;
const TILES = SYMBOLS.length;

/** How often each 2 x 2 pattern occurs in a window. */
export interface PatternCounts {
  readonly counts: ReadonlyMap<number, number>;
  readonly total: number;
}

export function countPatterns(...strips: readonly Strip[]): PatternCounts {
  const counts = new Map<number, number>();
  let [total, empty] = [0, 0];
  for (const strip of strips) {
    for (let cell = 0; cell < strip.length - HEIGHT; cell++) {
      if (cell % HEIGHT === HEIGHT - 1) continue;
      const pattern =
        ((strip[cell] * TILES + strip[cell + 1]) * TILES + strip[cell + HEIGHT]) * TILES + strip[cell + HEIGHT + 1];
      total++;
      // Most are empty, and the map is the slow part.
      if (pattern === 0) empty++;
      else counts.set(pattern, (counts.get(pattern) ?? 0) + 1);
    }
  }
  if (empty > 0) counts.set(0, empty);
  return { counts, total };
}

/** KL(first, second) in nats, with every pattern seen in either one smoothed. */
export function divergence(first: PatternCounts, second: PatternCounts): number {
  let onlyInSecond = 0;
  for (const pattern of second.counts.keys()) if (!first.counts.has(pattern)) onlyInSecond++;
  const added = SMOOTHING * (first.counts.size + onlyInSecond);
  const term = (own: number, other: number): number => {
    const share = (own + SMOOTHING) / (first.total + added);
    return share * Math.log((share * (second.total + added)) / (other + SMOOTHING));
  };
  let sum = 0;
  for (const [pattern, count] of first.counts) sum += term(count, second.counts.get(pattern) ?? 0);
  for (const [pattern, count] of second.counts) if (!first.counts.has(pattern)) sum += term(0, count);
  return sum;
}

/** The mean of both directions in bits, as EDRL has it. */
export function symmetricDivergence(first: PatternCounts, second: PatternCounts): number {
  return (divergence(first, second) + divergence(second, first)) / (2 * Math.LN2);
}

const OPARL_OFFSETS = [28, 42, 56];

/** The windows that OPARL compares a new segment with, given all that comes before it. */
export function oparlWindows(before: Strip): PatternCounts[] {
  const width = columnCount(before);
  return OPARL_OFFSETS.filter((offset) => offset <= width).map((offset) =>
    countPatterns(columnsOf(before, width - offset, OPARL_OFFSETS[0])),
  );
}

/** OPARL's D. It divides by three even where fewer windows fit, as the authors' code does. */
export function oparlDiversity(segment: Strip, windows: readonly PatternCounts[]): number {
  const own = countPatterns(segment);
  return (mean(windows.map((window) => divergence(own, window))) * windows.length) / OPARL_OFFSETS.length;
}

/** How far a diversity lies outside the band. The fun reward is minus its square. */
export function funDistance(diversity: number, [low, high]: FunBand = FUN_BAND): number {
  return Math.max(0, low - diversity, diversity - high);
}
