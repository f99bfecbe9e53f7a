import { Random } from '../../../shared/random.ts';
import type { PlayMoves } from '../../learning/rollouts.ts';
import type { Latent } from '../segments/booster.ts';
import type { Makers } from '../segments/makers.ts';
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

export function endlessMoves(makers: Makers): PlayMoves<EndlessMove, EndlessResult> {
  return (moves) =>
    makers.booster.decode(moves.map(({ latent }) => latent)).map((raw, index) => {
      const { previous, isTested, seed } = moves[index];
      const strip = repairedAfter(makers, previous, raw, new Random(seed));
      return { strip, playability: isTested ? shareCompleted(previous, strip) : 1 };
    });
}
