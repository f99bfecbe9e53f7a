import { SEGMENT_WIDTH } from '../../../shared/level/difficulty.ts';
import { sum } from '../../../shared/numbers.ts';
import type { Random } from '../../../shared/random.ts';
import { KnownPatterns } from '../segments/patterns.ts';
import { columnCount, countHazards, type Strip, SYMBOLS } from '../segments/strip.ts';
import { trainingWindows } from '../segments/training-windows.ts';

/** A glance that keeps the survey quick. Training looks much longer, so what this misses is no refusal. */
const GLANCE = { width: SEGMENT_WIDTH, tileCount: SYMBOLS.length, walks: 400, keepsRoofs: true };
const MOST_COLUMNS_TO_GLANCE_AT = 5000;
const FEWEST_HAZARDS_PER_COLUMN = 0.02;

/** What a user should know of a platformer's levels before spending minutes on them. */
export function cautionAbout(levels: readonly Strip[], random: Random): string | undefined {
  const columns = sum(levels.map(columnCount));
  const isBare =
    columns <= MOST_COLUMNS_TO_GLANCE_AT &&
    trainingWindows(levels, KnownPatterns.of(levels), GLANCE, random).every(({ length }) => length === 0);
  if (isBare) return 'These levels are nearly bare, or cannot be crossed, so training may find nothing to learn.';
  if (sum(levels.map(countHazards)) >= FEWEST_HAZARDS_PER_COLUMN * columns) return undefined;
  return 'These levels have hardly any enemies or gaps, so the new ones will be easy even where a song is loud.';
}
