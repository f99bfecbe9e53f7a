import { SEGMENT_WIDTH } from '../../../shared/level/difficulty.ts';
import type { GenerateRequest } from '../../../shared/level/generated-level.ts';
import { openSite } from '../segments/fitting.ts';
import type { LevelBuilder } from '../segments/level-builder.ts';
import { Composer, type Piece, type Plan } from './composer.ts';
import { endsLevel, type OnPlaced } from './length.ts';
import type { PlatformerModels } from './models.ts';

/** After this many dead ends at one place, its way is cleared by force. */
const MOST_SETBACKS = 8;

/** Builds a whole level that its player wins in one run, backing up wherever no candidate can be passed. */
export function buildByStudio(
  models: PlatformerModels,
  request: GenerateRequest,
  onPlaced: OnPlaced,
): { builder: LevelBuilder<Piece>; notes: string[] } {
  const composer = new Composer(models, request);
  const { builder } = composer;
  const setbacks = new Map<number, number>();
  let cleared = 0;

  while (!builder.placed.at(-1)?.isLast) {
    const index = builder.placed.length;
    const failures = setbacks.get(index) ?? 0;
    const { target, samples, endSeconds } = composer.plan(SEGMENT_WIDTH) as Plan;
    const make = (isLast: boolean): ReturnType<Composer['compose']> => {
      const brief = composer.brief(openSite(SEGMENT_WIDTH, composer.tail, isLast), target, samples);
      return failures < MOST_SETBACKS ? composer.compose(brief, failures) : composer.force(brief, true);
    };
    let placed = make(endsLevel(request, index, endSeconds));
    if (placed && !placed.isLast && endsLevel(request, index, placed.endSeconds)) placed = make(true);

    if (placed?.passed) {
      if (failures >= MOST_SETBACKS) cleared++;
      builder.push(placed);
      onPlaced(placed, index);
    } else {
      setbacks.set(index, failures + 1);
      // Not even open ground could be reached from the segment before, so that one is cleared too.
      if (failures >= MOST_SETBACKS) setbacks.set(index - 1, MOST_SETBACKS);
      builder.pop();
    }
  }
  const note = `The models made nothing passable in ${cleared} of the segments, so those are open ground.`;
  return { builder, notes: cleared > 0 ? [note] : [] };
}
