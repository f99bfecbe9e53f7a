import { InputError } from '../../../shared/errors.ts';
import { guidelineOf, pathOf } from '../../../shared/games/runner/flight.ts';
import type { RunnerAlternative } from '../../../shared/games/runner/jobs.ts';
import {
  CELL,
  ELEMENT_KINDS,
  FRAMES_PER_SECOND,
  type Press,
  type RunnerLevel,
  sectionAt,
  sectionsOf,
} from '../../../shared/games/runner/level.ts';
import { DEFAULT_MIX, type ElementMix } from '../../../shared/games/runner/mix.ts';
import { mean, range, sum } from '../../../shared/numbers.ts';
import { deriveSeed, Random } from '../../../shared/random.ts';
import type { PlacementOptions } from './generate.ts';
import { regenerateRunner } from './regenerate.ts';

export interface AlternativesOptions extends Omit<PlacementOptions, 'onFitness'> {
  /** Counted from 0. */
  readonly sections: readonly number[];
  readonly count: number;
  /** At 0 only the placement changes. Towards 1 the mix strays, and more alternatives take other presses. */
  readonly variety: number;
  /** Other presses for the song, as at other densities. */
  readonly pressChoices?: readonly (readonly Press[])[];
  readonly onProgress?: (done: number) => void;
}

function strayFrom(mix: ElementMix, variety: number, random: Random): ElementMix {
  const shares = ELEMENT_KINDS.map((kind) => mix[kind] * Math.exp(random.between(-variety, variety)));
  const [green, bullet, hole, block] = shares.map((share) => share / Math.max(1, sum(shares)));
  return { green, bullet, hole, block };
}

function contentsOf(level: RunnerLevel, sections: readonly number[]): { y: number; kinds: string }[] {
  const contents = guidelineOf(pathOf(level)).map((y) => ({ y, kinds: '' }));
  for (const { frame, kind, shape } of level.elements) if (contents[frame]) contents[frame].kinds += shape ?? kind;
  return contents.filter((_, frame) => sections.includes(sectionAt(frame)));
}

function purposeOf({ presses, elements, durationSeconds }: RunnerLevel, sections: readonly number[]): number {
  const calling = new Set(elements.filter(({ kind }) => kind !== 'bullet').map(({ frame }) => frame));
  const frames = [...presses.map(({ startSeconds }) => startSeconds), durationSeconds].map((seconds) =>
    Math.floor(seconds * FRAMES_PER_SECOND),
  );
  const served = range(presses.length)
    .filter((index) => sections.includes(sectionAt(frames[index])))
    .map((index) =>
      Number(range(frames[index + 1] - frames[index]).some((offset) => calling.has(frames[index] + offset))),
    );
  return served.length > 0 ? mean(served) : 0;
}

/** Other versions of some sections, the closest first. */
export function runnerAlternatives(level: RunnerLevel, options: AlternativesOptions): RunnerAlternative[] {
  const { sections, count, variety, method, pressChoices = [] } = options;
  const { length } = sectionsOf(level);
  const missing = sections.find((section) => section >= length);
  if (missing !== undefined) throw new InputError(`there is no section ${missing + 1}; the level has ${length}`);
  const present = contentsOf(level, sections);
  return range(count)
    .map((index) => {
      const seed = deriveSeed(options.seed, index);
      const mix = strayFrom(options.mix ?? DEFAULT_MIX, variety, new Random(deriveSeed(seed, 'mix')));
      const presses = index < variety * count ? pressChoices.at(index % (pressChoices.length || 1)) : undefined;
      const changed = regenerateRunner(level, { method, seed, sections, mix, presses }).level;
      const differences = contentsOf(changed, sections).map(({ y, kinds }, frame) =>
        Number(kinds !== present[frame].kinds || Math.abs(y - present[frame].y) > CELL),
      );
      options.onProgress?.((index + 1) / count);
      return { level: changed, mix, purpose: purposeOf(changed, sections), distance: mean(differences) };
    })
    .sort((a, b) => a.distance - b.distance);
}
