import type { Resampling } from '../../../shared/level/streams.ts';
import type { Random } from '../../../shared/random.ts';
import { isPlayableAfter } from '../segments/playability.ts';
import { joinStrips, type Strip } from '../segments/strip.ts';
import { type EndlessModels, normalLatent } from './models.ts';
import { firstSegment, repairedAfter } from './segment-test.ts';

const MOST_RESAMPLES = 20;
/** A segment is played together with this many before it. */
const TESTED_WITH = 3;
/** More than in training: here a segment must not be called unplayable just for being hard. */
const TEST_BUDGET = 30_000;

export interface PaperSegment {
  readonly strip: Strip;
  /** As the booster made it. */
  readonly raw: Strip;
  readonly resamples: number;
}

/** A start in the middle of a level can be a dead end that no player would be in, so a second start is tried. */
function passes(earlier: readonly Strip[], strip: Strip): boolean {
  return [earlier, earlier.slice(1)].some(
    (lead) => lead.length > 0 && isPlayableAfter(joinStrips(lead), strip, TEST_BUDGET),
  );
}

/** EDRL's online generation. It ends at a segment that is still unplayable after its resamples. */
export function* paperSegments(
  models: EndlessModels,
  resampling: Resampling,
  random: Random,
): Generator<PaperSegment, void> {
  const { booster, designer } = models;
  const first = firstSegment(models, random);
  let [earlier, memory] = [[first.strip], designer.observe(first.latent)];
  yield { strip: first.strip, raw: first.strip, resamples: 0 };

  for (let resamples = 0; resamples <= (resampling === 'none' ? 0 : MOST_RESAMPLES); resamples++) {
    const latent =
      resamples > 0 && resampling === 'random' ? normalLatent(random) : designer.propose(memory, 1, random)[0];
    const [raw] = booster.decode([latent]);
    const strip = repairedAfter(models, earlier[earlier.length - 1], raw, random);
    if (!passes(earlier, strip)) continue;
    yield { strip, raw, resamples };
    [earlier, memory, resamples] = [[...earlier, strip].slice(-TESTED_WITH), designer.observe(latent, memory), -1];
  }
}
