import { PATTERN_WIDTH } from '../../../shared/level/challenge.ts';
import { clamp, mean, range, sum } from '../../../shared/numbers.ts';
import type { Random } from '../../../shared/random.ts';
import { joinStrips, type Strip, stripDistance } from '../segments/strip.ts';
import { LevelProcess } from './level-process.ts';
import { type PatternGan, VECTOR_SIZE } from './pattern-gan.ts';
import { likeliestTiles, match } from './pattern-library.ts';

/** The checks of Nam's thesis, section 6.4.2, as numbers. */
export interface GanChecks {
  /** The tiles in which two patterns differ when their vectors are near, and when they are drawn apart. */
  readonly tilesBetweenNearVectors: number;
  readonly tilesBetweenFarVectors: number;
  /** Over a square grid of the last two values, with the first at its middle. */
  readonly gridVectors: number;
  readonly distinctRaw: number;
  readonly distinctMatched: number;
  /** The share of neighbours on the grid that give the same pattern. */
  readonly sameAsNeighbour: number;
  /** The share of 3 x 3 windows found in no source, in levels of 100 columns by random vectors or random patterns. */
  readonly oddSpots: number;
  readonly oddSpotsOfRandomPatterns: number;
}

const [PAIRS, NEAR, LEVELS, LEVEL_PATTERNS] = [200, 0.05, 20, 100 / PATTERN_WIDTH];

export function checkGan(gan: PatternGan, gridSide: number, random: Random): GanChecks {
  const { occurrences, patterns, windows } = gan.library;
  const anyVector = (): Float32Array => random.uniforms(VECTOR_SIZE, -1, 1);
  const contexts = range(PAIRS).map(() => random.pick(occurrences).before);
  const vectors = contexts.map(anyVector);
  const nearVectors = vectors.map((vector) => vector.map((value) => clamp(value + random.between(-NEAR, NEAR), -1, 1)));
  const [own, near, far] = [vectors, nearVectors, contexts.map(anyVector)].map((some) =>
    gan.chances(contexts, some).map((chances) => match(chances, patterns).strip),
  );
  const tilesTo = (others: Strip[]): number => mean(own.map((strip, index) => stripDistance(strip, others[index])));

  const axis = range(gridSide).map((step) => (2 * step) / (gridSide - 1) - 1);
  const grid = axis.flatMap((y) =>
    gan.chances(
      axis.map(() => contexts[0]),
      axis.map((x) => Float32Array.of(0, x, y)),
    ),
  );
  const matched = grid.map((chances) => match(chances, patterns));

  const oddShare = (levels: (readonly { strip: Strip }[])[]): number => {
    const spots = levels.map((level) => windows.oddSpots(joinStrips(level.map(({ strip }) => strip))));
    return sum(spots.map(({ odd }) => odd.length)) / (sum(spots.map((spot) => spot.windows)) || 1);
  };
  const drafts = new LevelProcess(gan).randomStarts(
    LEVELS,
    { damage: 0, length: LEVEL_PATTERNS },
    LEVEL_PATTERNS,
    random,
  );
  return {
    tilesBetweenNearVectors: tilesTo(near),
    tilesBetweenFarVectors: tilesTo(far),
    gridVectors: grid.length,
    distinctRaw: new Set(grid.map((chances) => likeliestTiles(chances).join())).size,
    distinctMatched: new Set(matched).size,
    sameAsNeighbour: mean(matched.slice(gridSide).map((pattern, index) => Number(pattern === matched[index]))),
    oddSpots: oddShare(drafts.map((draft) => draft.patterns)),
    oddSpotsOfRandomPatterns: oddShare(
      drafts.map((draft) => draft.patterns.map(() => random.pick(occurrences).pattern)),
    ),
  };
}
