import { InputError } from '../../../shared/errors.ts';
import { PATTERN_WIDTH } from '../../../shared/level/challenge.ts';
import { range } from '../../../shared/numbers.ts';
import { cellsWhere, isBroken } from '../segments/cleaning.ts';
import { KnownPatterns } from '../segments/patterns.ts';
import { columnCount, columnsOf, countTiles, EMPTY, ENEMY, HEIGHT, type Strip, SYMBOLS } from '../segments/strip.ts';
import { floorOf, layoutOf, outlineOf } from './pattern-traits.ts';

/** How many patterns the CGAN is given. */
export const CONTEXT_PATTERNS = 3;
const CHANNELS = SYMBOLS.length - 1;
/** A pattern's encoding has one number for each cell and each tile but the empty one. */
export const ENCODING_SIZE = PATTERN_WIDTH * HEIGHT * CHANNELS;

export interface Pattern {
  readonly strip: Strip;
  /** Where its encoding holds ones. */
  readonly ones: Uint16Array;
  /** The same for patterns with the same walls and holes. */
  readonly layout: string;
  readonly outline: Float32Array;
}

/** A legal pattern where it stands in a level, after the three before it. */
export interface Occurrence {
  readonly before: readonly Strip[];
  readonly pattern: Pattern;
}

function patternOf(strip: Strip): Pattern {
  const ones = range(strip.length).flatMap((cell) =>
    strip[cell] === EMPTY ? [] : [cell * CHANNELS + strip[cell] - 1],
  );
  return { strip, ones: Uint16Array.from(ones), layout: layoutOf(strip), outline: outlineOf(strip) };
}

/** The legal patterns: every four columns of the source levels that cut no pipe, so that any two can be joined. */
export class PatternLibrary {
  readonly patterns: readonly Pattern[];
  /** Those that can open a level: level ground, and no enemy. */
  readonly openers: readonly Pattern[];
  readonly occurrences: Occurrence[] = [];
  /** The 3 x 3 windows of the sources, by which a join is judged natural. */
  readonly windows: KnownPatterns;

  constructor(readonly sources: readonly Strip[]) {
    const byTiles = new Map<string, Pattern>();
    for (const source of sources) {
      for (let column = 0; column + PATTERN_WIDTH <= columnCount(source); column++) {
        const strip = columnsOf(source, column, PATTERN_WIDTH);
        if (cellsWhere(strip, isBroken).length > 0) continue;
        const key = String.fromCharCode(...strip);
        const pattern = byTiles.get(key) ?? patternOf(strip);
        byTiles.set(key, pattern);
        const first = column - CONTEXT_PATTERNS * PATTERN_WIDTH;
        if (first < 0) continue;
        const before = range(CONTEXT_PATTERNS).map((at) =>
          columnsOf(source, first + at * PATTERN_WIDTH, PATTERN_WIDTH),
        );
        this.occurrences.push({ before, pattern });
      }
    }
    this.patterns = [...byTiles.values()];
    this.openers = this.patterns.filter(
      ({ strip }) =>
        countTiles(strip, ENEMY) === 0 &&
        range(3).every((column) => floorOf(strip, column) === (floorOf(strip, 0) || -1)),
    );
    if (this.openers.length === 0 || this.occurrences.length === 0) {
      throw new InputError('the levels hold no level ground, free of enemies, for a level to start on');
    }
    this.windows = KnownPatterns.of(sources);
  }
}

/** Matching (Nam, section 6.4.2): the pattern whose encoding is nearest to these chances, by Euclidean distance. */
export function match(chances: Float32Array, patterns: readonly Pattern[]): Pattern {
  let [nearest, least] = [patterns[0], Infinity];
  for (const pattern of patterns) {
    // The squared distance, less the part that all patterns share.
    const { ones } = pattern;
    let distance = ones.length;
    for (let at = 0; at < ones.length; at++) distance -= 2 * chances[ones[at]];
    if (distance >= least) continue;
    nearest = pattern;
    least = distance;
  }
  return nearest;
}

/** The CGAN's own output, without Matching: the likeliest tile in each cell. */
export function likeliestTiles(chances: Float32Array): Strip {
  return new Uint8Array(PATTERN_WIDTH * HEIGHT).map((_, cell) => {
    const own = chances.subarray(cell * CHANNELS, (cell + 1) * CHANNELS);
    const highest = Math.max(...own);
    return highest > 0.5 ? own.indexOf(highest) + 1 : EMPTY;
  });
}
