import { SEGMENT_WIDTH } from '../../../shared/level/difficulty.ts';
import type { GenerateRequest } from '../../../shared/level/generated-level.ts';
import { clearedNotes, growLevel } from '../segments/backtracking.ts';
import { openSite } from '../segments/fitting.ts';
import type { LevelBuilder, Placed } from '../segments/level-builder.ts';
import type { Brief } from './candidates.ts';
import { Composer, type Piece, type Plan } from './composer.ts';
import { endsLevel, type OnPlaced } from './length.ts';
import type { PlatformerModels } from './models.ts';

/** Builds a whole level that its player wins in one run. */
export function buildByStudio(
  models: PlatformerModels,
  request: GenerateRequest,
  onPlaced?: OnPlaced,
): { builder: LevelBuilder<Piece>; notes: string[] } {
  const composer = new Composer(models, request);
  const { builder } = composer;

  function next<Made extends Placed<Piece> | undefined>(make: (brief: Brief) => Made): Made {
    const { target, samples, endSeconds } = composer.plan(SEGMENT_WIDTH) as Plan;
    const ends = (seconds: number): boolean => endsLevel(request, builder.placed.length, seconds);
    const brief = (isLast: boolean): Brief =>
      composer.brief(openSite(SEGMENT_WIDTH, composer.tail, isLast), target, samples);
    const placed = make(brief(ends(endSeconds)));
    // The song ended sooner in it than was estimated, so it needs a flag after all.
    return placed && !placed.isLast && ends(placed.endSeconds) ? make(brief(true)) : placed;
  }

  const cleared = growLevel(
    builder,
    {
      compose: (setbacks) => next((brief) => composer.compose(brief, setbacks)),
      clear: () => next((brief) => composer.force(brief, true)),
    },
    () => builder.placed.at(-1)?.isLast ?? false,
    onPlaced,
  );
  return { builder, notes: clearedNotes(cleared) };
}
