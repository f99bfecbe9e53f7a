import { modelBand } from '../../../shared/level/ground.ts';
import { widthOf } from '../../../shared/level/rows.ts';
import { ENDLESS_WIDTH, experiencesOf } from '../../generators/endless/experience.ts';
import { stripOf } from '../../generators/segments/strip.ts';
import { HOLE_WEIGHT, playtest } from '../../playtest/tester.ts';
import type { JobHandler } from './handler.ts';

/** More than a level's total needs, because these are shared out over its spots. */
const TRIALS = 20;

export const findDangers: JobHandler<'findDangers'> = ({ rows, seed }, { throwIfCancelled }) => {
  const { dangers, verdict, spot } = playtest(rows, { seed, trials: TRIALS, onTrial: throwIfCancelled });
  const spots = dangers.map(({ count, ...place }) => {
    const share = count / TRIALS;
    return { ...place, share, damage: place.kind === 'hole' ? share * HOLE_WEIGHT : share };
  });
  return { spots, testedColumns: verdict === 'playable' ? widthOf(rows) : spot.column };
};

// The first stretch has nothing before it to differ from.
export const measureExperience: JobHandler<'measureExperience'> = ({ rows }) =>
  experiencesOf(stripOf(modelBand(rows)))
    .map((experience, index) => ({ ...experience, column: index * ENDLESS_WIDTH, end: (index + 1) * ENDLESS_WIDTH }))
    .slice(1);
