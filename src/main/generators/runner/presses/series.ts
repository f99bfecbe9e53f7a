/** Helpers for series with one value per frame of a spectrogram. */

/** The mean of the values within `radius` of each. */
export function movingMean(values: Float32Array, radius: number): Float32Array {
  const totals = new Float64Array(values.length + 1);
  for (let index = 0; index < values.length; index++) totals[index + 1] = totals[index] + values[index];
  return values.map((_, index) => {
    const from = Math.max(0, index - radius);
    const to = Math.min(values.length, index + radius + 1);
    return (totals[to] - totals[from]) / (to - from);
  });
}

/** How far each value stands out from its surroundings, in deviations of at least `leastDeviation`. */
export function standOut(values: Float32Array, radius: number, leastDeviation: number): Float32Array {
  const means = movingMean(values, radius);
  const squares = movingMean(
    values.map((value) => value * value),
    radius,
  );
  return values.map(
    (value, index) =>
      (value - means[index]) / Math.sqrt(Math.max(0, squares[index] - means[index] ** 2) + leastDeviation ** 2),
  );
}

/** The highest value from `from` to `to` inclusive; 0 if that is wholly outside the series. */
export function highestBetween(values: Float32Array, from: number, to: number): number {
  let highest = -Infinity;
  for (let index = Math.max(0, from); index <= to && index < values.length; index++) {
    if (values[index] > highest) highest = values[index];
  }
  return highest === -Infinity ? 0 : highest;
}
