import { InputError } from '../../../shared/errors.ts';
import { guidelineOf, pathOf } from '../../../shared/games/runner/flight.ts';
import {
  CELL,
  ELEMENT_KINDS,
  type Press,
  type RunnerLevel,
  type Section,
  sectionsOf,
} from '../../../shared/games/runner/level.ts';
import { DEFAULT_MIX, type ElementMix } from '../../../shared/games/runner/mix.ts';
import { mean, range, sum } from '../../../shared/numbers.ts';
import { deriveSeed, Random } from '../../../shared/random.ts';
import type { PlacementOptions } from './generate.ts';
import { regenerateRunner } from './regenerate.ts';

export interface AlternativesOptions extends Omit<PlacementOptions, 'onFitness'> {
  /** Counted from 0. */
  readonly section: number;
  readonly count: number;
  /** At 0 only the placement changes. Towards 1 the mix strays, and more alternatives take other presses. */
  readonly variety: number;
  /** Other presses for the song, as at other densities. */
  readonly pressChoices?: readonly (readonly Press[])[];
}

export interface RunnerAlternative {
  /** The whole level, changed in that section alone. */
  readonly level: RunnerLevel;
  readonly fitness: number;
  /** The share of the section's frames whose element or guideline differs from the present one. */
  readonly distance: number;
}

function strayFrom(mix: ElementMix, variety: number, random: Random): ElementMix {
  const shares = ELEMENT_KINDS.map((kind) => mix[kind] * Math.exp(random.between(-variety, variety)));
  const [green, bullet, hole, block] = shares.map((share) => share / Math.max(1, sum(shares)));
  return { green, bullet, hole, block };
}

function contentsOf(level: RunnerLevel, { frame, endFrame }: Section): { y: number; kinds: string }[] {
  const contents = guidelineOf(pathOf(level))
    .slice(frame, endFrame)
    .map((y) => ({ y, kinds: '' }));
  for (const element of level.elements) {
    const content = contents[element.frame - frame];
    if (content) content.kinds += element.shape ?? element.kind;
  }
  return contents;
}

/** Other versions of one section, the closest first. */
export function runnerAlternatives(level: RunnerLevel, options: AlternativesOptions): RunnerAlternative[] {
  const { section, count, variety, method, mix = DEFAULT_MIX, pressChoices = [] } = options;
  const sections = sectionsOf(level);
  if (!sections[section]) throw new InputError(`there is no section ${section + 1}; the level has ${sections.length}`);
  const present = contentsOf(level, sections[section]);
  return range(count)
    .map((index) => {
      const seed = deriveSeed(options.seed, index);
      const { level: changed, fitness } = regenerateRunner(level, {
        method,
        seed,
        sections: [section],
        mix: strayFrom(mix, variety, new Random(deriveSeed(seed, 'mix'))),
        presses: index < variety * count ? pressChoices.at(index % (pressChoices.length || 1)) : undefined,
      });
      const differences = contentsOf(changed, sections[section]).map(({ y, kinds }, frame) =>
        Number(kinds !== present[frame].kinds || Math.abs(y - present[frame].y) > CELL),
      );
      return { level: changed, fitness, distance: mean(differences) };
    })
    .sort((a, b) => a.distance - b.distance);
}
