import { SEGMENT_WIDTH } from '../../../shared/level/difficulty.ts';
import type { ModelCard } from '../../learning/model-store.ts';
import { type TrainingOptions, withShareOfTime } from '../../learning/training-options.ts';
import type { Corpus } from '../segments/corpus.ts';
import { TILES_WITHOUT_CANNONS } from '../segments/strip.ts';
import { type BoosterKind, trainBooster } from '../segments/train-booster.ts';
import { trainRepairer } from '../segments/train-repairer.ts';
import { LATENT_SIZE } from './designer.ts';
import type { Reward } from './rewards.ts';
import { trainDesigner } from './train-designer.ts';

export const SONG_BOOSTER: BoosterKind = {
  name: 'booster',
  description: "OPARL's GAN booster, which turns 20 latents into a segment of 14 x 28 tiles.",
  width: SEGMENT_WIDTH,
  latents: LATENT_SIZE,
  tileCount: TILES_WITHOUT_CANNONS,
  usualSteps: 8000,
};

/** Trains the booster, the repairer and then the designer, which needs both. They share the minutes given. */
export async function trainPlatformer(
  corpus: Corpus,
  rewards: readonly Reward[],
  options: TrainingOptions,
): Promise<ModelCard[]> {
  return [
    await trainBooster(SONG_BOOSTER, corpus, withShareOfTime(options, 0.5)),
    await trainRepairer(corpus, withShareOfTime(options, 0.05)),
    await trainDesigner(rewards, withShareOfTime(options, 0.45)),
  ];
}
