import { range, sum } from '../../../shared/numbers.ts';
import type { Random } from '../../../shared/random.ts';
import type { EndlessReward } from '../../../shared/training/rewards.ts';
import type { Environments, Outcome } from '../../learning/environment.ts';
import { split } from '../../learning/network.ts';
import { type Rollouts, rolloutsHere } from '../../learning/rollouts.ts';
import { type Arrays, arraysOf, flatArrays, nestArrays } from '../../learning/tensor-file.ts';
import { type Metrics, meansOf } from '../../learning/training.ts';
import type { Latent } from '../segments/booster.ts';
import { funDistance } from '../segments/fun.ts';
import type { Makers } from '../segments/makers.ts';
import { HEIGHT, joinStrips } from '../segments/strip.ts';
import { type EndlessMove, type EndlessResult, endlessMoves } from './endless-moves.ts';
import { ENDLESS_WIDTH, experienceOf, REMEMBERED_SEGMENTS, type Remembered, remembered } from './experience.ts';
import { ENDLESS_LATENTS } from './models.ts';
import { firstSegment } from './segment-test.ts';

export const LEVEL_SEGMENTS = 100;
const SCALING_MEMORY = 1000;

export interface EndlessTask {
  readonly rewards: readonly EndlessReward[];
  /** Rare outliers set the scale of fun, which leaves an ordinary miss too cheap beside the novelty that it buys. */
  readonly funWeight: number;
}

interface Episode {
  readonly latent: Latent;
  readonly length: number;
  readonly history: readonly Remembered[];
}

/** The latest values of the two rewards that are scaled. They outlive an episode. */
type Recent = Record<'fun' | 'deviation', number[]>;

/** Adds a value to the latest ones, and returns its place between their least and their greatest. */
function scaled(recent: number[], value: number): number {
  const rounded = Math.fround(value);
  recent.push(rounded);
  if (recent.length > SCALING_MEMORY) recent.shift();
  const [least, greatest] = [Math.min(...recent), Math.max(...recent)];
  return greatest === least ? 0 : (rounded - least) / (greatest - least);
}

/** EDRL's MarioPuzzle: add segments to a level until it has a hundred, or one cannot be played. */
export class EndlessEnvironments implements Environments {
  readonly observationSize = ENDLESS_LATENTS;
  readonly actionSize = ENDLESS_LATENTS;
  private episodes: Episode[];
  private recents: Recent[];

  constructor(
    private readonly makers: Makers,
    private readonly task: EndlessTask,
    count: number,
    random: Random,
    private readonly rollouts: Rollouts<EndlessMove, EndlessResult> = rolloutsHere(endlessMoves(makers)),
  ) {
    this.episodes = range(count).map(() => this.begin(random));
    this.recents = range(count).map(() => ({ fun: [], deviation: [] }));
  }

  observe(): Float32Array[] {
    return this.episodes.map(({ latent }) => latent);
  }

  async step(actions: readonly Latent[], random: Random): Promise<{ outcomes: Outcome[]; metrics: Metrics }> {
    const { rewards, funWeight } = this.task;
    const moves = this.episodes.map(({ history }, index) => ({
      latent: actions[index],
      previous: history[history.length - 1].strip,
      isTested: rewards.includes('playability'),
      seed: random.nextSeed(),
    }));
    const figures: Metrics[] = [];
    const outcomes = (await this.rollouts.play(moves)).map(({ strip, playability }, index): Outcome => {
      const { history, length } = this.episodes[index];
      const segment = remembered(strip);
      const { diversity, novelty } = experienceOf(segment, history);
      const terms = { fun: -(funDistance(diversity) ** 2), deviation: novelty, playability };
      const termOf = (name: EndlessReward): number =>
        name === 'playability' || rewards.length === 1
          ? terms[name]
          : (name === 'fun' ? funWeight : 1) * scaled(this.recents[index][name], terms[name]);
      figures.push({ withinBand: Number(terms.fun === 0), novelty, unplayable: Number(playability < 1) });

      const [terminal, cutShort] = [playability < 1, length + 1 >= LEVEL_SEGMENTS];
      const next = {
        latent: actions[index],
        length: length + 1,
        history: [...history, segment].slice(-REMEMBERED_SEGMENTS),
      };
      this.episodes[index] = terminal || cutShort ? this.begin(random) : next;
      return { reward: sum(rewards.map(termOf)), next: actions[index], terminal, cutShort };
    });
    return { outcomes, metrics: meansOf(figures) };
  }

  save(): Arrays {
    const each = this.episodes.map(({ latent, length, history }, index) => [
      index,
      flatArrays({
        latent,
        length: [length],
        history: joinStrips(history.map(({ strip }) => strip)),
        ...this.recents[index],
      }),
    ]);
    return nestArrays(Object.fromEntries(each));
  }

  restore(arrays: Arrays): void {
    const each = this.episodes.map((_, index) => arraysOf(String(index), arrays));
    this.recents = each.map(({ fun, deviation }) => ({ fun: [...fun.values], deviation: [...deviation.values] }));
    this.episodes = each.map(({ latent, length, history }) => ({
      latent: latent.values,
      length: length.values[0],
      history: split(history.values, ENDLESS_WIDTH * HEIGHT).map((tiles) => remembered(Uint8Array.from(tiles))),
    }));
  }

  private begin(random: Random): Episode {
    const { latent, strip } = firstSegment(this.makers, random);
    return { latent, length: 1, history: [remembered(strip)] };
  }
}
