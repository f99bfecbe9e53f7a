import { misplacedElements } from '../../../shared/games/runner/check.ts';
import { guidelineOf, pathOf } from '../../../shared/games/runner/flight.ts';
import {
  CELL,
  FRAMES_PER_SECOND,
  type Press,
  type RunnerLevel,
  sectionAt,
  sectionsOf,
} from '../../../shared/games/runner/level.ts';
import { tidyPresses } from '../../../shared/games/runner/presses.ts';
import { fillFrames, type GeneratedRunner, type PlacementOptions } from './generate.ts';

export interface RegenerateOptions extends PlacementOptions {
  /** The sections to make anew, counted from 0. Leave the locked ones out: all others stay exactly as they are. */
  readonly sections: readonly number[];
  /** Other presses for the song, as at another density. The sections take theirs from these, as far as they join up. */
  readonly presses?: readonly Press[];
}

/** How far the guideline may shift in a section that is kept. */
const TOLERANCE = CELL / 2;
const RETREAT_FRAMES = FRAMES_PER_SECOND / 2;
/** A new press gives way to a kept one this near. */
const ROOM_SECONDS = 0.1;

/** Runs of neighbouring sections, cut at edited elements, each as its first frame and the frame after its last. */
function stretchesOf(level: RunnerLevel, chosen: ReadonlySet<number>): [number, number][] {
  const stretches: [number, number][] = [];
  sectionsOf(level).forEach(({ frame, endFrame }, index) => {
    if (!chosen.has(index)) return;
    if (chosen.has(index - 1) && index > 0) stretches[stretches.length - 1][1] = endFrame;
    else stretches.push([frame, endFrame]);
  });
  return stretches.flatMap(([start, end]) => {
    const cuts = level.elements.map(({ frame }) => frame).filter((frame) => frame > start && frame < end);
    return [start, ...cuts].map((frame, index): [number, number] => [frame, cuts[index] ?? end]);
  });
}

function splice(level: RunnerLevel, offered: readonly Press[], frame: number, endFrame: number): RunnerLevel {
  const isInside = ({ startSeconds }: Press): boolean =>
    startSeconds * FRAMES_PER_SECOND >= frame && startSeconds * FRAMES_PER_SECOND < endFrame;
  const kept = level.presses.filter((press) => press.edited || !isInside(press));
  const hasRoom = ({ startSeconds }: Press): boolean =>
    kept.every(
      (other) => startSeconds < other.startSeconds - ROOM_SECONDS || startSeconds > other.endSeconds + ROOM_SECONDS / 2,
    );
  const presses = [...kept, ...offered.filter((press) => isInside(press) && hasRoom(press))];
  return { ...level, presses: tidyPresses(presses, level.durationSeconds) };
}

/**
 * A jump carries on past the end of its section. So each stretch takes the offered presses from its start and goes back
 * to its old ones just early enough for the runner to meet what follows as before.
 */
function joinPresses(level: RunnerLevel, offered: readonly Press[], chosen: ReadonlySet<number>): RunnerLevel {
  const guideline = guidelineOf(pathOf(level));
  const misplaced = new Set(misplacedElements(level));
  const joins = (trial: RunnerLevel): boolean =>
    guidelineOf(pathOf(trial)).every(
      (y, frame) => chosen.has(sectionAt(frame)) || Math.abs(y - guideline[frame]) <= TOLERANCE,
    ) && misplacedElements(trial).every((element) => misplaced.has(element));
  return stretchesOf(level, chosen).reduce((present, [frame, endFrame]) => {
    for (let end = endFrame; end > frame; end -= RETREAT_FRAMES) {
      const trial = splice(present, offered, frame, end);
      if (joins(trial)) return trial;
    }
    return present;
  }, level);
}

/** Makes some sections anew around their edited elements and presses. */
export function regenerateRunner(level: RunnerLevel, options: RegenerateOptions): GeneratedRunner {
  const chosen = new Set(options.sections);
  const isChosen = (frame: number): boolean => chosen.has(sectionAt(frame));
  const cleared = { ...level, elements: level.elements.filter(({ frame, edited }) => edited || !isChosen(frame)) };
  return fillFrames(options.presses ? joinPresses(cleared, options.presses, chosen) : cleared, isChosen, options);
}
