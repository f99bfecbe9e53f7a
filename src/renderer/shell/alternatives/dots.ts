import { range } from '../../../shared/numbers.ts';

/** Shares of the plot's width and height. */
export interface Dot {
  readonly x: number;
  readonly y: number;
}

/** A dot with its ring, in the smallest plot. */
const SIZE = { x: 0.083, y: 0.22 };
const STEPS = 200;

/** Moves each dot sideways, as little as keeps it from hiding one further right. */
export function keptApart(dots: readonly Dot[]): Dot[] {
  const placed: Dot[] = [];
  for (const [index, { x, y }] of [...dots.entries()].sort(([, a], [, b]) => b.x - a.x)) {
    const isFree = (at: number): boolean =>
      placed.every((other) => Math.hypot((at - other.x) / SIZE.x, (y - other.y) / SIZE.y) >= 1);
    const places = range(STEPS).flatMap((step) => [x - step / STEPS, x + step / STEPS]);
    placed[index] = { x: places.find((at) => at >= 0 && at <= 1 && isFree(at)) ?? x, y };
  }
  return placed;
}
