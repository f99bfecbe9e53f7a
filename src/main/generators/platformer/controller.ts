import { type Curve, samplesBetween } from '../../../shared/curve/curve.ts';
import { meanDistance } from '../../../shared/curve/errors.ts';
import { mean } from '../../../shared/numbers.ts';
import type { Random } from '../../../shared/random.ts';

/** A segment's target, and how long the player took over it. */
export interface Timing {
  readonly target: number;
  readonly seconds: number;
}

export interface ControllerSettings {
  readonly trials: number;
  /** The duration assumed until one has been measured. */
  readonly firstGuessSeconds: number;
}

export const PAPER_CONTROLLER: ControllerSettings = { trials: 50, firstGuessSeconds: 2 };

export const CONTROLLER_MEMORY = 20;
const NEIGHBOURS = 5;
const STEP_DEVIATION = 0.02;

/** OPARL's LS-KNN: a local search for the next target, with durations estimated from the most similar segments. */
export class Controller {
  private readonly archive: readonly Timing[];

  constructor(
    private readonly curve: Curve,
    timings: readonly Timing[],
    private readonly settings: ControllerSettings,
  ) {
    this.archive = timings.filter(({ seconds }) => seconds > 0).slice(-CONTROLLER_MEMORY);
  }

  estimateSeconds(target: number): number {
    if (this.archive.length === 0) return this.settings.firstGuessSeconds;
    const nearest = this.archive.toSorted((a, b) => Math.abs(a.target - target) - Math.abs(b.target - target));
    return mean(nearest.slice(0, NEIGHBOURS).map(({ seconds }) => seconds));
  }

  /** The target for a segment that begins at `startSeconds`. The search starts from the last, or the curve's mean. */
  nextTarget(startSeconds: number, lastTarget: number | undefined, random: Random): number {
    const errorOf = (target: number): number =>
      meanDistance(samplesBetween(this.curve, startSeconds, startSeconds + this.estimateSeconds(target)), target);
    let best = lastTarget ?? mean(this.curve.difficulty);
    let leastError = errorOf(best);
    for (let trial = 0; trial < this.settings.trials; trial++) {
      const tried = random.normal(best, STEP_DEVIATION);
      const error = errorOf(tried);
      if (error < leastError) [best, leastError] = [tried, error];
    }
    return best;
  }
}
