import { SEGMENT_WIDTH } from '../../../shared/level/difficulty.ts';
import { range } from '../../../shared/numbers.ts';
import type { Random } from '../../../shared/random.ts';
import type { Environments, Outcome } from '../../learning/environment.ts';
import { concatenate, split } from '../../learning/network.ts';
import { type Arrays, arraysOf, flatArrays, nestArrays } from '../../learning/tensor-file.ts';
import { type Metrics, meansOf } from '../../learning/training.ts';
import type { Booster, Latent } from '../segments/booster.ts';
import { funDistance, oparlDiversity, oparlWindows } from '../segments/fun.ts';
import { solveAfter } from '../segments/playability.ts';
import type { Repairer } from '../segments/repairer.ts';
import { HEIGHT, joinStrips, type Strip, stripDifficulty } from '../segments/strip.ts';
import {
  type Archive,
  archiveAfter,
  EMPTY_ARCHIVE,
  LATENT_SIZE,
  OBSERVATION_SIZE,
  observationOf,
  randomLatent,
  type Wish,
} from './designer.ts';
import type { Reward } from './rewards.ts';

export const EPISODE_SEGMENTS = 50;
const TARGET_DEVIATION = 0.05;
const SEGMENT_CELLS = SEGMENT_WIDTH * HEIGHT;
/** The solver starts this far into the segment before, so that a fault early in that one is not charged twice. */
const TEST_START_COLUMN = 16;

interface Episode {
  readonly archive: Archive;
  readonly target: number;
  readonly length: number;
  /** The last two segments, or the only one. */
  readonly tail: Strip;
}

function nextTarget(target: number, random: Random): number {
  for (;;) {
    // Rounded as a checkpoint would round it.
    const next = Math.fround(random.normal(target, TARGET_DEVIATION));
    if (next >= 0 && next <= 1) return next;
  }
}

/** OPARL's training task: add segments to a level while the target difficulty wanders. */
export class DesignerEnvironments implements Environments {
  readonly observationSize = OBSERVATION_SIZE;
  readonly actionSize = LATENT_SIZE;
  private episodes: Episode[];

  constructor(
    private readonly makers: { readonly booster: Booster; readonly repairer: Repairer },
    private readonly rewards: readonly Reward[],
    count: number,
    random: Random,
  ) {
    this.episodes = range(count).map(() => this.begin(random));
  }

  wishes(): readonly Wish[] {
    return this.episodes;
  }

  observe(): Float32Array[] {
    return this.episodes.map(({ archive, target }) => observationOf(archive, target));
  }

  step(actions: readonly Latent[], random: Random): { outcomes: Outcome[]; metrics: Metrics } {
    const segments = this.make(actions, random);
    const faults = this.episodes.map(({ tail, target }, index) => {
      const segment = segments[index];
      const previous = tail.subarray(-SEGMENT_CELLS);
      const tested = this.rewards.includes('playability');
      return {
        error: Math.abs(stripDifficulty(segment) - target),
        funDistance: funDistance(oparlDiversity(segment, oparlWindows(tail))),
        unplayable: Number(tested && solveAfter(previous, segment, TEST_START_COLUMN).verdict !== 'playable'),
      };
    });
    const outcomes = faults.map(({ error, funDistance, unplayable }, index): Outcome => {
      const { archive, target, length, tail } = this.episodes[index];
      const next: Episode = {
        archive: archiveAfter(archive, actions[index]),
        target: nextTarget(target, random),
        length: length + 1,
        tail: joinStrips([tail.subarray(-SEGMENT_CELLS), segments[index]]),
      };
      this.episodes[index] = next.length < EPISODE_SEGMENTS ? next : this.begin(random);
      const terms = { controllability: 1 - error, fun: -(funDistance ** 2), playability: -unplayable };
      const reward = this.rewards.reduce((total, name) => total + terms[name], 0);
      // Generation is meant to be endless, so even an episode's last state has a value.
      return { reward, next: observationOf(next.archive, next.target), terminal: false };
    });
    return { outcomes, metrics: meansOf(faults) };
  }

  save(): Arrays {
    const each = this.episodes.map(({ archive, target, length, tail }, index) => [
      index,
      flatArrays({ archive: concatenate(archive), clock: [target, length], tail }),
    ]);
    return nestArrays(Object.fromEntries(each));
  }

  restore(arrays: Arrays): void {
    this.episodes = this.episodes.map((_, index) => {
      const { archive, clock, tail } = arraysOf(String(index), arrays);
      const [older, newer] = split(archive.values, LATENT_SIZE);
      const [target, length] = clock.values;
      return { archive: [older, newer], target, length, tail: Uint8Array.from(tail.values) };
    });
  }

  private make(latents: readonly Latent[], random: Random): Strip[] {
    return this.makers.booster.decode(latents).map((strip) => this.makers.repairer.repair(strip, random));
  }

  private begin(random: Random): Episode {
    const latent = randomLatent(random);
    const [tail] = this.make([latent], random);
    return { archive: archiveAfter(EMPTY_ARCHIVE, latent), target: Math.fround(random.next()), length: 0, tail };
  }
}
