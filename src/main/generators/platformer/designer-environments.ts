import { range } from '../../../shared/numbers.ts';
import type { Random } from '../../../shared/random.ts';
import type { Reward } from '../../../shared/training/rewards.ts';
import type { Environments, Outcome } from '../../learning/environment.ts';
import { concatenate, split } from '../../learning/network.ts';
import { type Rollouts, rolloutsHere } from '../../learning/rollouts.ts';
import { type Arrays, arraysOf, flatArrays, nestArrays } from '../../learning/tensor-file.ts';
import { type Metrics, meansOf } from '../../learning/training.ts';
import type { Latent } from '../segments/booster.ts';
import { NO_COLUMNS } from '../segments/fitting.ts';
import type { Makers } from '../segments/makers.ts';
import { joinStrips, type Strip, stripDifficulty } from '../segments/strip.ts';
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
import { type DesignerMove, type DesignerResult, designerMoves, SEGMENT_CELLS } from './designer-moves.ts';

export const EPISODE_SEGMENTS = 50;
const TARGET_DEVIATION = 0.05;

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

function firstMoves(count: number, random: Random): DesignerMove[] {
  return range(count).map(() => ({
    latent: randomLatent(random),
    tail: NO_COLUMNS,
    isTested: false,
    seed: random.nextSeed(),
  }));
}

function firstEpisodes(moves: readonly DesignerMove[], results: readonly DesignerResult[], random: Random): Episode[] {
  return moves.map(({ latent }, index) => ({
    archive: archiveAfter(EMPTY_ARCHIVE, latent),
    target: Math.fround(random.next()),
    length: 0,
    tail: results[index].segment,
  }));
}

/** OPARL's training task: add segments to a level while the target difficulty wanders. */
export class DesignerEnvironments implements Environments {
  readonly observationSize = OBSERVATION_SIZE;
  readonly actionSize = LATENT_SIZE;
  private episodes: Episode[];

  constructor(
    makers: Makers,
    private readonly rewards: readonly Reward[],
    count: number,
    random: Random,
    private readonly rollouts: Rollouts<DesignerMove, DesignerResult> = rolloutsHere(designerMoves(makers)),
  ) {
    const [moves, { prepare, finish }] = [firstMoves(count, random), designerMoves(makers)];
    this.episodes = firstEpisodes(moves, prepare(moves).map(finish), random);
  }

  wishes(): readonly Wish[] {
    return this.episodes;
  }

  observe(): Float32Array[] {
    return this.episodes.map(({ archive, target }) => observationOf(archive, target));
  }

  async step(actions: readonly Latent[], random: Random): Promise<{ outcomes: Outcome[]; metrics: Metrics }> {
    const isTested = this.rewards.includes('playability');
    const results = await this.rollouts.play(
      this.episodes.map(({ tail }, index) => ({ latent: actions[index], tail, isTested, seed: random.nextSeed() })),
    );
    const faults = results.map(({ segment, ...found }, index) => ({
      error: Math.abs(stripDifficulty(segment) - this.episodes[index].target),
      ...found,
    }));
    const reached = this.episodes.map(
      ({ archive, target, length, tail }, index): Episode => ({
        archive: archiveAfter(archive, actions[index]),
        target: nextTarget(target, random),
        length: length + 1,
        tail: joinStrips([tail.subarray(-SEGMENT_CELLS), results[index].segment]),
      }),
    );
    const outcomes = faults.map(({ error, funDistance, unplayable }, index): Outcome => {
      const terms = { controllability: 1 - error, fun: -(funDistance ** 2), playability: -unplayable };
      const reward = this.rewards.reduce((total, name) => total + terms[name], 0);
      // Generation is meant to be endless, so even an episode's last state has a value.
      return { reward, next: observationOf(reached[index].archive, reached[index].target), terminal: false };
    });
    this.episodes = reached[0].length < EPISODE_SEGMENTS ? reached : await this.restart(reached.length, random);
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

  private async restart(count: number, random: Random): Promise<Episode[]> {
    const moves = firstMoves(count, random);
    return firstEpisodes(moves, await this.rollouts.play(moves), random);
  }
}
