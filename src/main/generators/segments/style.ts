import { SEGMENT_WIDTH } from '../../../shared/level/difficulty.ts';
import { countPatterns, type PatternCounts, symmetricDivergence } from './fun.ts';
import { HEIGHT, type Strip } from './strip.ts';

/** How often each 2 x 2 pattern occurs in the levels of a game. */
export type Style = PatternCounts;

/** The segments before a new one that are judged together with it. */
const REMEMBERED_SEGMENTS = 10;
/** In segments. Without it, one rare pattern would outweigh all the common ones. */
const LEAST_FILLING = 0.1;

function added(first: PatternCounts, second: PatternCounts, weight: number): PatternCounts {
  const counts = new Map(first.counts);
  for (const [pattern, count] of second.counts) counts.set(pattern, (counts.get(pattern) ?? 0) + weight * count);
  return { counts, total: first.total + weight * second.total };
}

/** Tells how much further from a style a level comes by one more segment, in bits. It is below 0 for one that helps. */
export function strayingFrom(style: Style, earlier: readonly Strip[]): (strip: Strip) => number {
  const recent = earlier.slice(-REMEMBERED_SEGMENTS);
  // A level that has hardly begun is taken to have been in the style so far.
  const filling = (REMEMBERED_SEGMENTS - recent.length + LEAST_FILLING) * SEGMENT_WIDTH * HEIGHT;
  const before = added(countPatterns(...recent), style, filling / style.total);
  const strayed = symmetricDivergence(before, style);
  return (strip) => symmetricDivergence(added(before, countPatterns(strip), 1), style) - strayed;
}
