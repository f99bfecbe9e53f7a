import { pathOf, type Timing } from '../../../shared/games/runner/flight.ts';
import type { FitnessPoint } from '../../../shared/games/runner/jobs.ts';
import {
  ELEMENT_KINDS,
  type ElementKind,
  frameCount,
  type RunnerElement,
  type RunnerLevel,
  sectionAt,
  spansOf,
} from '../../../shared/games/runner/level.ts';
import { checkMix, DEFAULT_MIX, type ElementMix } from '../../../shared/games/runner/mix.ts';
import { tidyPresses } from '../../../shared/games/runner/presses.ts';
import { corridorOf, refine } from '../../../shared/games/runner/refine.ts';
import type { Method } from '../../../shared/level/generated-level.ts';
import { range } from '../../../shared/numbers.ts';
import { Random } from '../../../shared/random.ts';
import { cuePresses } from './placement/cues.ts';
import { elementOf, PlacementTask } from './placement/fitness.ts';
import { evolvePlacement } from './placement/search.ts';

export interface PlacementOptions {
  readonly method: Method;
  readonly seed: number;
  readonly mix?: ElementMix;
  /** Called once per epoch. */
  readonly onFitness?: (point: FitnessPoint) => void;
}

export interface GeneratedRunner {
  readonly level: RunnerLevel;
  readonly fitness: number;
  /** Each kind's share of the frames that were filled, before refinement. */
  readonly evolvedMix: ElementMix;
}

/** A block across a border would tie two sections together. */
const keepsToItsSection = (element: RunnerElement): boolean =>
  spansOf(element).every(({ frame }) => sectionAt(frame) === sectionAt(element.frame));

/** Adds elements to a level in the frames that are wanted and hold none yet. */
export function fillFrames(
  level: RunnerLevel,
  isWanted: (frame: number) => boolean,
  { method, seed, mix = DEFAULT_MIX, onFitness }: PlacementOptions,
): GeneratedRunner {
  checkMix(mix);
  const corridor = corridorOf(pathOf(level));
  const taken = new Set(level.elements.flatMap(spansOf).map(({ frame }) => frame));
  const isFree = (frame: number): boolean => isWanted(frame) && !taken.has(frame);
  const frames = range(frameCount(level.durationSeconds)).filter(isFree);
  const heights = frames.map((frame) => corridor.guideline[frame]);
  const random = new Random(seed);
  const { genome, fitness } = evolvePlacement(new PlacementTask(heights, mix), method, random, onFitness);

  const evolved = frames.flatMap((frame, index) => elementOf(genome[index], frame) ?? []);
  const shareOf = (kind: ElementKind): number =>
    evolved.filter((element) => element.kind === kind).length / (frames.length || 1);
  const [green, bullet, hole, block] = ELEMENT_KINDS.map(shareOf);
  const cued = method === 'studio' ? cuePresses(evolved, level.presses, corridor.guideline, isFree, random) : evolved;
  const loose = level.presses.length === 0 ? [] : cued.filter(keepsToItsSection);
  return {
    level: { ...level, elements: refine(loose, level.elements, corridor) },
    fitness,
    evolvedMix: { green, bullet, hole, block },
  };
}

/** Presses to guideline to level. Without presses the level stays empty. */
export function generateRunner({ durationSeconds, presses }: Timing, options: PlacementOptions): GeneratedRunner {
  const bare = { durationSeconds, presses: tidyPresses(presses, durationSeconds), elements: [] };
  return fillFrames(bare, () => true, options);
}
