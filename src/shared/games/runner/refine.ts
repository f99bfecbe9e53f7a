import { guidelineOf, pathOf } from './flight.ts';
import { touches } from './game.ts';
import {
  CELL,
  type ElementKind,
  type Press,
  ROWS,
  type RunnerElement,
  type RunnerLevel,
  sectionAt,
  spansOf,
  TICKS_PER_FRAME,
} from './level.ts';
import { tidyPresses } from './presses.ts';

/** Hazards keep clear of where a player this many ticks early or late would be, and by these margins more. */
const SLACK_TICKS = 3;
const MARGIN_BELOW = 0.75 * CELL;
const MARGIN_ABOVE = 1.25 * CELL;

/** The heights between which the runner's feet pass each frame, allowing for human timing. */
export interface Corridor {
  readonly guideline: readonly number[];
  readonly lowest: readonly number[];
  readonly highest: readonly number[];
}

export function corridorOf(path: Float64Array): Corridor {
  const guideline = guidelineOf(path);
  const around = (frame: number): Float64Array =>
    path.subarray(Math.max(0, frame * TICKS_PER_FRAME - SLACK_TICKS), (frame + 1) * TICKS_PER_FRAME + SLACK_TICKS);
  return {
    guideline,
    lowest: guideline.map((_, frame) => Math.min(...around(frame))),
    highest: guideline.map((_, frame) => Math.max(...around(frame))),
  };
}

/** The top of what stands on the ground in each frame, or Infinity over a hole. */
type Skyline = Map<number, number>;

function raise(skyline: Skyline, element: RunnerElement): void {
  if (element.kind === 'green' || element.kind === 'bullet') return;
  for (const { frame, top } of spansOf(element)) {
    skyline.set(frame, Math.max(skyline.get(frame) ?? 0, element.kind === 'hole' ? Infinity : top));
  }
}

/** The height at which an element belongs, or undefined if it cannot go in its frame without spoiling the run. */
function heightFor(element: RunnerElement, corridor: Corridor, skyline: Skyline): number | undefined {
  const { guideline, lowest, highest } = corridor;
  const { kind, frame } = element;
  if (frame >= guideline.length) return undefined;
  // A green that can be had without jumping would reward not playing.
  if (kind === 'green')
    return touches(kind, spansOf({ ...element, y: guideline[frame] })[0], 0) ? undefined : guideline[frame];
  if (kind === 'hole') return lowest[frame] > MARGIN_BELOW && !skyline.has(frame) ? 0 : undefined;
  if (kind === 'bullet') {
    const y = Math.ceil((highest[frame] + CELL + MARGIN_ABOVE) * ROWS) / ROWS;
    return y < 1 ? y : undefined;
  }
  const spans = spansOf({ ...element, y: 0 });
  const y = Math.max(...spans.map((span) => skyline.get(span.frame) ?? 0));
  return spans.every((span) => y + span.top + MARGIN_BELOW <= lowest[span.frame]) ? y : undefined;
}

/**
 * Gives `loose` elements their heights among `fixed` ones, which stay as they are: greens go on the guideline, bullets
 * above it, and blocks fall and stack. Those that come too near the guideline are removed.
 */
export function refine(
  loose: readonly RunnerElement[],
  fixed: readonly RunnerElement[],
  corridor: Corridor,
): RunnerElement[] {
  const skyline: Skyline = new Map();
  const elements = [...fixed];
  for (const element of fixed) raise(skyline, element);
  const holesFirst = (kind: ElementKind): number => Number(kind !== 'hole');
  for (const element of loose.toSorted((a, b) => holesFirst(a.kind) - holesFirst(b.kind) || a.frame - b.frame)) {
    const y = heightFor(element, corridor, skyline);
    if (y === undefined) continue;
    elements.push({ ...element, y });
    raise(skyline, { ...element, y });
  }
  return elements.sort((a, b) => a.frame - b.frame);
}

/** Changes a level's presses and moves its elements to suit, apart from edited ones and those in locked sections. */
export function withPresses(
  level: RunnerLevel,
  presses: readonly Press[],
  lockedSections: readonly number[] = [],
): RunnerLevel {
  const timing = { durationSeconds: level.durationSeconds, presses: tidyPresses(presses, level.durationSeconds) };
  const stays = ({ edited, frame }: RunnerElement): boolean => edited || lockedSections.includes(sectionAt(frame));
  const loose = level.elements.filter((element) => !stays(element));
  return { ...timing, elements: refine(loose, level.elements.filter(stays), corridorOf(pathOf(timing))) };
}
