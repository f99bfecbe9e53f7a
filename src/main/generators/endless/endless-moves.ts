import { Random } from '../../../shared/random.ts';
import type { Player } from '../../learning/rollout-shares.ts';
import type { Latent } from '../segments/booster.ts';
import { decoded, type Makers } from '../segments/makers.ts';
import type { Strip } from '../segments/strip.ts';
import { repairedAfter, shareCompleted } from './segment-test.ts';

export interface EndlessMove {
  readonly latent: Latent;
  readonly previous: Strip;
  readonly isTested: boolean;
  readonly seed: number;
}

export interface EndlessResult {
  readonly strip: Strip;
  readonly playability: number;
}

export function endlessMoves(makers: Makers): Player<EndlessMove, EndlessMove & { raw: Strip }, EndlessResult> {
  return {
    prepare: (moves) => decoded(makers.booster, moves),
    finish({ raw, previous, isTested, seed }) {
      const strip = repairedAfter(makers, previous, raw, new Random(seed));
      return { strip, playability: isTested ? shareCompleted(previous, strip) : 1 };
    },
  };
}
