import {
  CELL,
  FRAMES_PER_SECOND,
  type Press,
  type RunnerElement,
  sectionAt,
} from '../../../../shared/games/runner/level.ts';
import { range } from '../../../../shared/numbers.ts';
import type { Random } from '../../../../shared/random.ts';

const REACH_FRAMES = 3 * FRAMES_PER_SECOND;
/** Lower than this, a green could be had from the ground. */
const LOWEST = 2 * CELL;
/** How far chance may overrule the preference for low presses, in heights. */
const WHIM = 0.25;

/**
 * Slides each green to a nearby press, lower ones first. The fitness puts all greens at the top of the guideline, where
 * any steady tapping would collect them; on the presses they show when to jump, and reward the song's own rhythm.
 */
export function cuePresses(
  elements: readonly RunnerElement[],
  presses: readonly Press[],
  guideline: readonly number[],
  isFree: (frame: number) => boolean,
  random: Random,
): RunnerElement[] {
  const greens = new Set(elements.filter(({ kind }) => kind === 'green').map(({ frame }) => frame));
  const pressFrames = presses.map(({ startSeconds }) => Math.floor(startSeconds * FRAMES_PER_SECOND));
  const cues = pressFrames
    // A jump from the ground is marked on its way up.
    .map((frame) => (guideline[frame] > LOWEST ? frame : frame + 1))
    .filter((frame) => guideline[frame] > LOWEST && isFree(frame))
    .map((frame) => ({ frame, rank: guideline[frame] + random.between(0, WHIM) }))
    .sort((a, b) => a.rank - b.rank);
  const nearestFirst = range(2 * REACH_FRAMES + 1).map((step) => Math.ceil(step / 2) * (step % 2 === 0 ? -1 : 1));
  const cued = new Set<number>();
  for (const { frame } of cues) {
    const offset = nearestFirst.find((by) => greens.has(frame + by) && sectionAt(frame + by) === sectionAt(frame));
    if (offset === undefined || cued.has(frame)) continue;
    greens.delete(frame + offset);
    cued.add(frame);
  }
  return [
    ...elements.filter(({ kind }) => kind !== 'green'),
    ...[...greens, ...cued].map((frame): RunnerElement => ({ kind: 'green', frame, y: 0 })),
  ];
}
