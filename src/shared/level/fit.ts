import { type Curve, samplesBetween } from '../curve/curve.ts';
import { mean } from '../numbers.ts';
import type { Segment } from './platformer-document.ts';
import { difficultiesOf } from './segments.ts';

/** A little over two hazards in 28 columns. */
export const FIT_TOLERANCE = 0.08;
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

function askedBetween(curve: Curve | null, startSeconds: number, endSeconds: number): number | null {
  const samples = curve ? samplesBetween(curve, Math.max(0, startSeconds), Math.max(0, endSeconds)) : [];
  return samples.length > 0 ? mean(samples) : null;
}

function misfitOf(difficulty: number, targets: readonly number[]): Fit['misfit'] {
  if (difficulty < Math.min(...targets) - FIT_TOLERANCE) return 'too easy';
  return difficulty > Math.max(...targets) + FIT_TOLERANCE ? 'too hard' : null;
}

/** `boundaries` holds the time at which each segment begins, and then the time at which the last one ends. */
export function fitsOf(segments: readonly Segment[], curve: Curve | null, boundaries: readonly number[]): Fit[] {
  const difficulties = difficultiesOf(segments);
  return segments.map((segment, index) => {
    const [startSeconds, endSeconds] = [boundaries[index], boundaries[index + 1]];
    const difficulty = difficulties[index];
    const target = askedBetween(curve, startSeconds, endSeconds);
    // Where the curve is steep, a step too early or too late must not count as a misfit.
    const nearby = [-MOST_DRIFT_SECONDS, MOST_DRIFT_SECONDS].flatMap(
      (shift) => askedBetween(curve, startSeconds + shift, endSeconds + shift) ?? [],
    );
    const misfit = target === null ? null : misfitOf(difficulty, [target, ...nearby]);
    const drift = startSeconds - (segment.lockedAtSeconds ?? startSeconds);
    const driftSeconds = Math.abs(drift) > MOST_DRIFT_SECONDS ? drift : 0;
    return { startSeconds, endSeconds, difficulty, target, misfit, driftSeconds };
  });
}
