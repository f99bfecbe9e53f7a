import { SEGMENT_WIDTH } from '../../../shared/level/difficulty.ts';
import { clamp, range } from '../../../shared/numbers.ts';
import type { Random } from '../../../shared/random.ts';
import { columnCount, columnsOf, HEIGHT, type Strip, stripDistance } from '../segments/strip.ts';

/** How far a new segment should stray from an existing one. */
export interface Variation {
  readonly base: Strip;
  /** From 0, close, to 1, wild. */
  readonly variety: number;
}

/** From this variety up, nothing of the base is kept. */
const WHOLLY_NEW = 0.7;
const NARROWEST_SHARE = 0.25;
const SPLICES_PER_DRAFT = 3;
const COST_PER_TILE_OFF = 0.03;

/** Versions of the base with a stretch of a new segment in them. The wilder, the wider the stretch. */
export function splices(raw: Strip, { base, variety }: Variation, random: Random): Strip[] {
  if (variety >= WHOLLY_NEW) return [raw];
  const width = columnCount(base);
  const share = NARROWEST_SHARE + ((1 - NARROWEST_SHARE) * variety) / WHOLLY_NEW;
  return range(SPLICES_PER_DRAFT).map(() => {
    const span = clamp(Math.round(width * random.normal(share, 0.12)), 1, width);
    const first = random.below(width - span + 1);
    const spliced = base.slice();
    spliced.set(columnsOf(raw, first, span), first * HEIGHT);
    return spliced;
  });
}

/** What it costs to be nearer to the base, or further from it, than the variety asks. */
export function strayCost(strip: Strip, { base, variety }: Variation): number {
  const distance = (stripDistance(strip, base) * SEGMENT_WIDTH) / columnCount(base);
  return COST_PER_TILE_OFF * Math.abs(distance - (12 + 100 * variety));
}
