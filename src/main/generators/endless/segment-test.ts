import { clamp } from '../../../shared/numbers.ts';
import type { Random } from '../../../shared/random.ts';
import type { Latent } from '../segments/booster.ts';
import { NO_COLUMNS } from '../segments/fitting.ts';
import type { Makers } from '../segments/makers.ts';
import { solveAfter, withStart } from '../segments/playability.ts';
import { columnCount, columnsOf, joinStrips, type Strip } from '../segments/strip.ts';
import { ENDLESS_WIDTH } from './experience.ts';
import { normalLatent } from './models.ts';

/** Where in the segment before the solver starts: far enough back for a run-up. */
const START_COLUMN = 4;
const MOST_FIRST_DRAWS = 100;

/** EDRL's P: the share of a segment that the solver gets through, coming from the one before. */
export function shareCompleted(previous: Strip, segment: Strip): number {
  const { verdict, furthestColumn } = solveAfter(previous, segment, previous.length > 0 ? START_COLUMN : 0);
  const share = (furthestColumn - columnCount(previous)) / ENDLESS_WIDTH;
  return verdict === 'playable' ? 1 : clamp(share, 0, 1 - 1 / ENDLESS_WIDTH);
}

/** Repairs a segment together with the one before it, which stays as it is. */
export function repairedAfter(
  { repairer }: Pick<Makers, 'repairer'>,
  previous: Strip,
  raw: Strip,
  random: Random,
): Strip {
  const both = repairer.repair(joinStrips([previous, raw]), random, (cell) => cell < previous.length);
  return columnsOf(both, columnCount(previous), ENDLESS_WIDTH);
}

/** A level's first segment, drawn until it can be played. */
export function firstSegment(models: Makers, random: Random): { latent: Latent; strip: Strip } {
  for (let draw = 1; ; draw++) {
    const latent = normalLatent(random);
    const strip = withStart(repairedAfter(models, NO_COLUMNS, models.booster.decode([latent])[0], random));
    if (shareCompleted(NO_COLUMNS, strip) === 1 || draw === MOST_FIRST_DRAWS) return { latent, strip };
  }
}
