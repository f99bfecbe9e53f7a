import { SEGMENT_WIDTH } from '../level/difficulty.ts';
import type { CurveErrors, LevelSegment } from '../level/generated-level.ts';
import { quantile } from '../numbers.ts';
import { type Curve, samplesBetween } from './curve.ts';

/** The mean distance of a difficulty from the samples of a curve; 0 of none. */
export function meanDistance(samples: readonly number[], difficulty: number): number {
  let total = 0;
  for (const sample of samples) total += Math.abs(sample - difficulty);
  return samples.length === 0 ? 0 : total / samples.length;
}

/** The difficulty that a whole number of hazards can give which lies nearest to the samples. */
export function bestDifficulty(samples: readonly number[], width = SEGMENT_WIDTH): number {
  const hazards = quantile(samples, 0.5) * width;
  const [fewer, more] = [Math.floor(hazards) / width, Math.ceil(hazards) / width];
  return meanDistance(samples, more) < meanDistance(samples, fewer) ? more : fewer;
}

/** A mean over the curve's samples, each taken with the segment that is being played at its time. */
function overSamples(
  curve: Curve,
  segments: readonly LevelSegment[],
  meanError: (samples: readonly number[], segment: LevelSegment) => number,
): number {
  let [total, count] = [0, 0];
  for (const segment of segments) {
    const samples = samplesBetween(curve, segment.startSeconds ?? 0, segment.endSeconds ?? 0);
    total += meanError(samples, segment) * samples.length;
    count += samples.length;
  }
  return count === 0 ? 0 : total / count;
}

/** OPARL's Eqs. 1 to 3. */
export function curveErrors(curve: Curve, segments: readonly LevelSegment[]): CurveErrors {
  return {
    inner: overSamples(curve, segments, (samples, { difficulty, target = difficulty }) =>
      meanDistance(samples, target),
    ),
    outer: overSamples(curve, segments, (_, { difficulty, target = difficulty }) => Math.abs(target - difficulty)),
    overall: overSamples(curve, segments, (samples, { difficulty }) => meanDistance(samples, difficulty)),
  };
}

/** The overall error that is left if every segment has the best difficulty for its own time. */
export function errorFloor(curve: Curve, segments: readonly LevelSegment[]): number {
  return overSamples(curve, segments, (samples, { width }) => meanDistance(samples, bestDifficulty(samples, width)));
}
