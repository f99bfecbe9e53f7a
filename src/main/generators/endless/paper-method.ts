import type { Resampling } from '../../../shared/level/streams.ts';
import type { Random } from '../../../shared/random.ts';
import type { Strip } from '../segments/strip.ts';
import { type EndlessModels, normalLatent } from './models.ts';
import { firstSegment, repairedAfter, shareCompleted } from './segment-test.ts';

const MOST_RESAMPLES = 20;
/** More than in training: here a segment must not be called unplayable just for being hard. */
const TEST_BUDGET = 30_000;

export interface PaperSegment {
  readonly strip: Strip;
  /** As the booster made it. */
  readonly raw: Strip;
  readonly resamples: number;
}

/** EDRL's online generation. It ends at a segment that is still unplayable after its resamples. */
export function* paperSegments(
  models: EndlessModels,
  resampling: Resampling,
  random: Random,
): Generator<PaperSegment, void> {
  const { booster, designer } = models;
  const first = firstSegment(models, random);
  let [previous, memory] = [first.strip, designer.observe(first.latent)];
  yield { strip: previous, raw: previous, resamples: 0 };

  for (let resamples = 0; resamples <= (resampling === 'none' ? 0 : MOST_RESAMPLES); resamples++) {
    const latent =
      resamples > 0 && resampling === 'random' ? normalLatent(random) : designer.propose(memory, 1, random)[0];
    const [raw] = booster.decode([latent]);
    const strip = repairedAfter(models, previous, raw, random);
    if (shareCompleted(previous, strip, TEST_BUDGET) < 1) continue;
    yield { strip, raw, resamples };
    [previous, memory, resamples] = [strip, designer.observe(latent, memory), -1];
  }
}
