/** The difficulty wanted over time: what `tilesong curve --json` writes. */
export interface Curve {
  /** The time between two samples. */
  readonly unitSeconds: number;
  readonly durationSeconds: number;
  readonly difficulty: readonly number[];
}

/** The samples from one time up to another. Those past the end of the curve are left out. */
export function samplesBetween(curve: Curve, startSeconds: number, endSeconds: number): readonly number[] {
  return curve.difficulty.slice(
    Math.floor(startSeconds / curve.unitSeconds),
    Math.floor(endSeconds / curve.unitSeconds),
  );
}
