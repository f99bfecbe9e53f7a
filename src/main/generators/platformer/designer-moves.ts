import { SEGMENT_WIDTH } from '../../../shared/level/difficulty.ts';
import { Random } from '../../../shared/random.ts';
import type { Player } from '../../learning/rollout-shares.ts';
import type { Latent } from '../segments/booster.ts';
import { funDistance, oparlDiversity, oparlWindows } from '../segments/fun.ts';
import { decoded, type Makers } from '../segments/makers.ts';
import { solveAfter } from '../segments/playability.ts';
import { HEIGHT, type Strip } from '../segments/strip.ts';

export const SEGMENT_CELLS = SEGMENT_WIDTH * HEIGHT;
/** The solver starts this far into the segment before, so that a fault early in that one is not charged twice. */
const TEST_START_COLUMN = 16;

export interface DesignerMove {
  readonly latent: Latent;
  /** The last two segments, or the only one. */
  readonly tail: Strip;
  readonly isTested: boolean;
  readonly seed: number;
}

export interface DesignerResult {
  readonly segment: Strip;
  readonly funDistance: number;
  readonly unplayable: number;
}

export function designerMoves({
  booster,
  repairer,
}: Makers): Player<DesignerMove, DesignerMove & { raw: Strip }, DesignerResult> {
  return {
    prepare: (moves) => decoded(booster, moves),
    finish({ raw, tail, isTested, seed }) {
      const segment = repairer.repair(raw, new Random(seed));
      const previous = tail.subarray(-SEGMENT_CELLS);
      return {
        segment,
        funDistance: funDistance(oparlDiversity(segment, oparlWindows(tail))),
        unplayable: Number(isTested && solveAfter(previous, segment, TEST_START_COLUMN).verdict !== 'playable'),
      };
    },
  };
}
