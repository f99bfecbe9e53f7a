import { type Curve, samplesBetween } from '../curve/curve.ts';
import { mean } from '../numbers.ts';
import { difficultyOf } from './difficulty.ts';
import type { Segment } from './platformer-document.ts';

/** A little over two hazards in 28 columns. */
const TOLERANCE = 0.08;
const MOST_DRIFT_SECONDS = 1;

/** How one segment stands to the song. */
export interface Fit {
  readonly startSeconds: number;
  readonly endSeconds: number;
  readonly difficulty: number;
  /** What the curve asks for while the player is in it; null without a curve, or past its end. */
  readonly target: number | null;
  readonly misfit: 'too easy' | 'too hard' | null;
  /** How much later a locked segment begins than when it was locked; 0 while that is within a second. */
  readonly driftSeconds: number;
}

const difficulties = new WeakMap<Segment, number>();

/** `boundaries` holds the time at which each segment begins, and then the time at which the last one ends. */
export function fitsOf(segments: readonly Segment[], curve: Curve | null, boundaries: readonly number[]): Fit[] {
  return segments.map((segment, index) => {
    const [startSeconds, endSeconds] = [boundaries[index], boundaries[index + 1]];
    const difficulty = difficulties.get(segment) ?? difficultyOf(segment.rows);
    difficulties.set(segment, difficulty);
    const samples = curve ? samplesBetween(curve, startSeconds, endSeconds) : [];
    const target = samples.length > 0 ? mean(samples) : null;
    const excess = difficulty - (target ?? difficulty);
    const misfit = Math.abs(excess) <= TOLERANCE ? null : excess > 0 ? 'too hard' : 'too easy';
    const drift = startSeconds - (segment.lockedAtSeconds ?? startSeconds);
    const driftSeconds = Math.abs(drift) > MOST_DRIFT_SECONDS ? drift : 0;
    return { startSeconds, endSeconds, difficulty, target, misfit, driftSeconds };
  });
}
