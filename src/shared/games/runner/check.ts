import { pathOf } from './flight.ts';
import { touches } from './game.ts';
import { type RunnerElement, type RunnerLevel, spansOf, TICKS_PER_FRAME } from './level.ts';

/** The hazards that playing exactly the presses would hit, and the greens that it would miss. */
export function misplacedElements(level: RunnerLevel): RunnerElement[] {
  const path = pathOf(level);
  return level.elements.filter((element) => {
    const isMet = spansOf(element).some((span) =>
      path
        .subarray(span.frame * TICKS_PER_FRAME, (span.frame + 1) * TICKS_PER_FRAME)
        .some((y) => touches(element.kind, span, y)),
    );
    return isMet !== (element.kind === 'green');
  });
}
