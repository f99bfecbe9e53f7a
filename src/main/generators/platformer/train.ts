import { SEGMENT_WIDTH } from '../../../shared/level/difficulty.ts';
import type { Reward } from '../../../shared/training/rewards.ts';
import type { TrainingPart } from '../../learning/training-options.ts';
import type { Corpus } from '../segments/corpus.ts';
import { TILES_WITHOUT_CANNONS } from '../segments/strip.ts';
import { type BoosterKind, trainBooster } from '../segments/train-booster.ts';
import { trainRepairer } from '../segments/train-repairer.ts';
import { LATENT_SIZE } from './designer.ts';
import { trainDesigner } from './train-designer.ts';

export const SONG_BOOSTER: BoosterKind = {
  name: 'booster',
  description: "OPARL's GAN booster, which turns 20 latents into a segment of 14 x 28 tiles.",
  width: SEGMENT_WIDTH,
  latents: LATENT_SIZE,
  tileCount: TILES_WITHOUT_CANNONS,
  usualSteps: 8000,
};

/** The designer comes last, since it learns to steer the other two. */
export function platformerParts(corpus: Corpus, rewards: readonly Reward[]): TrainingPart[] {
  return [
    { model: SONG_BOOSTER.name, share: 0.55, train: (options) => trainBooster(SONG_BOOSTER, corpus, options) },
    { model: 'repairer', share: 0.05, train: (options) => trainRepairer(corpus, options) },
    { model: 'designer', share: 0.4, train: (options) => trainDesigner(rewards, options) },
  ];
}
