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
import { variedPicks } from '../variety/varied-picks.ts';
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

const CANDIDATES_PER_PICK = 4;
const MOST_TURNS_PER_PICK = 2;
/** DAGP's d at no variety, and what full variety adds to it. */
const LEAST_DISTANCE = { close: 0.15, gain: 0.1 };

/** For each frame, the guideline's height and what stands there. */
type Contents = readonly { readonly y: number; readonly kinds: string }[];
type Candidate = Omit<RunnerAlternative, 'distance'> & { readonly contents: Contents };

function strayFrom(mix: ElementMix, variety: number, random: Random): ElementMix {
  const shares = ELEMENT_KINDS.map((kind) => mix[kind] * Math.exp(random.between(-variety, variety)));
  const [green, bullet, hole, block] = shares.map((share) => share / Math.max(1, sum(shares)));
  return { green, bullet, hole, block };
}

function contentsOf(level: RunnerLevel, sections: readonly number[]): Contents {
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

/** The share of frames in which two versions differ. */
function distanceBetween(first: Contents, second: Contents): number {
  return mean(first.map(({ y, kinds }, at) => Number(kinds !== second[at].kinds || Math.abs(y - second[at].y) > CELL)));
}

/** Other versions of some sections, the closest first: by DAGP, those of most purpose that differ enough. */
export function runnerAlternatives(level: RunnerLevel, options: AlternativesOptions): RunnerAlternative[] {
  const { sections, count, variety, method, pressChoices = [] } = options;
  const { length } = sectionsOf(level);
  const missing = sections.find((section) => section >= length);
  if (missing !== undefined) throw new InputError(`there is no section ${missing + 1}; the level has ${length}`);
  const candidateOf = (version: RunnerLevel, mix: ElementMix): Candidate => ({
    level: version,
    mix,
    purpose: purposeOf(version, sections),
    contents: contentsOf(version, sections),
  });
  const present = candidateOf(level, options.mix ?? DEFAULT_MIX);
  // Over a long stretch chance evens out, so that more candidates would only cost time.
  const perPick = Math.ceil(CANDIDATES_PER_PICK / sections.length);
  const picks: Candidate[] = [];
  for (let turn = 0; turn < MOST_TURNS_PER_PICK * count && picks.length < count; turn++) {
    const place = turn % count;
    const presses = place < variety * count ? pressChoices.at(place % (pressChoices.length || 1)) : undefined;
    const candidates = range(perPick).map((index) => {
      options.onProgress?.(picks.length / count);
      const seed = deriveSeed(options.seed, turn, index);
      const mix = strayFrom(present.mix, variety, new Random(deriveSeed(seed, 'mix')));
      return candidateOf(regenerateRunner(level, { method, seed, sections, mix, presses }).level, mix);
    });
    const [pick] = variedPicks(candidates, {
      value: ({ purpose }) => purpose,
      distance: (first, second) => distanceBetween(first.contents, second.contents),
      // A section that leaves little room still gets what differs at all.
      leastDistance: turn < count ? LEAST_DISTANCE.close + variety * LEAST_DISTANCE.gain : Number.MIN_VALUE,
      apartFrom: [present, ...picks],
    });
    if (pick) picks.push(pick);
  }
  return picks
    .map(({ contents, ...pick }) => ({ ...pick, distance: distanceBetween(contents, present.contents) }))
    .sort((a, b) => a.distance - b.distance);
}
