import { mean, range, sum } from '../../../shared/numbers.ts';
import { cellsWhere, isHalfPipe } from './cleaning.ts';
import type { KnownPatterns } from './patterns.ts';
import {
  columnCount,
  countTiles,
  ENEMY,
  GROUND_ROW,
  HEIGHT,
  isSolid,
  isWithin,
  type Strip,
  stripDistance,
} from './strip.ts';

/** Two segments that differ in no more tiles than this count as the same. */
const SAME_WITHIN = 4;

/** Div: the share of positions that differ, averaged over all pairs of levels, up to the shorter one's end. */
export function diversityOf(levels: readonly Strip[]): number {
  const shareOf = (first: Strip, second: Strip): number =>
    first.length > second.length ? shareOf(second, first) : stripDistance(first, second) / first.length;
  return mean(levels.flatMap((level, index) => levels.slice(0, index).map((other) => shareOf(level, other))));
}

/** The share of segments that repeat an earlier one of their level. */
export function repeatShare(segments: readonly Strip[]): number {
  return mean(
    segments.map((one, index) => Number(segments.slice(0, index).some((other) => isWithin(one, other, SAME_WITHIN)))),
  );
}

/** The share of segments that copy a window of the corpus. */
export function copyShare(segments: readonly Strip[], corpus: readonly Strip[]): number {
  const isCopy = (segment: Strip, level: Strip): boolean =>
    range(columnCount(level) - columnCount(segment) + 1).some((column) =>
      isWithin(segment, level.subarray(column * HEIGHT), SAME_WITHIN),
    );
  return mean(segments.map((segment) => Number(corpus.some((level) => isCopy(segment, level)))));
}

export interface Flaws {
  readonly floatingEnemies: number;
  readonly halfPipes: number;
  readonly oddSpots: number;
}

/** Shares of enemies and of 3 x 3 windows, and the number of half pipes, over all the levels together. */
export function flawsOf(levels: readonly Strip[], patterns: KnownPatterns): Flaws {
  const total = (count: (level: Strip) => number): number => sum(levels.map(count));
  const floats = (strip: Strip, cell: number): boolean =>
    strip[cell] === ENEMY && cell % HEIGHT < GROUND_ROW && !isSolid(strip[cell + 1]);
  const spots = levels.map((level) => patterns.oddSpots(level));
  return {
    floatingEnemies:
      total((level) => cellsWhere(level, floats).length) / (total((level) => countTiles(level, ENEMY)) || 1),
    halfPipes: total((level) => cellsWhere(level, isHalfPipe).length),
    oddSpots: sum(spots.map(({ odd }) => odd.length)) / (sum(spots.map(({ windows }) => windows)) || 1),
  };
}
