import type { PolicyAlgorithm } from '../../../shared/training/algorithms.ts';
import type { TrainingPart } from '../../learning/training-options.ts';
import type { Corpus } from '../segments/corpus.ts';
import { challengeModelName } from './parts.ts';
import { trainPatternGan } from './train-gan.ts';
import { trainChallengePolicy } from './train-policy.ts';

/** The CGAN, and then the policy that steers it. Without a corpus, the patterns come from Tilesong's own levels. */
export function challengeParts(corpus: Corpus | undefined, algorithm: PolicyAlgorithm): TrainingPart[] {
  return [
    { model: challengeModelName('cgan'), share: 0.25, train: (options) => trainPatternGan(corpus, options) },
    { model: challengeModelName(algorithm), share: 0.75, train: (options) => trainChallengePolicy(algorithm, options) },
  ];
}
