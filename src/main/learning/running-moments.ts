import { clamp } from '../../shared/numbers.ts';

const LARGEST_SCORE = 10;

/** The mean and variance of each of several values, over all that were added. */
export class RunningMoments {
  readonly arrays: Record<'mean' | 'variance' | 'count', Float32Array>;

  constructor(size: number) {
    this.arrays = { mean: new Float32Array(size), variance: new Float32Array(size).fill(1), count: Float32Array.of(1) };
  }

  add(values: ArrayLike<number>): void {
    const { mean, variance, count } = this.arrays;
    const share = 1 / ++count[0];
    for (let index = 0; index < mean.length; index++) {
      const offset = values[index] - mean[index];
      mean[index] += share * offset;
      variance[index] += share * ((1 - share) * offset * offset - variance[index]);
    }
  }

  deviation(index: number): number {
    return Math.sqrt(this.arrays.variance[index] + 1e-8);
  }

  standardised(values: Float32Array): Float32Array {
    const { mean } = this.arrays;
    return values.map((value, index) =>
      clamp((value - mean[index]) / this.deviation(index), -LARGEST_SCORE, LARGEST_SCORE),
    );
  }
}
