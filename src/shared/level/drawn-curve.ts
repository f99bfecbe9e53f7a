import type { Curve } from '../curve/curve.ts';
import { clamp, range, roundTo } from '../numbers.ts';
import type { DrawnCurve } from './platformer-document.ts';

const UNIT_SECONDS = 0.25;

export interface CurvePoint {
  readonly seconds: number;
  readonly difficulty: number;
}

/** A curve for a level that has no song. */
export function curveOf(durationSeconds: number, difficultyAt: (seconds: number) => number): DrawnCurve {
  const times = range(Math.ceil(durationSeconds / UNIT_SECONDS)).map((index) => index * UNIT_SECONDS);
  const difficulty = times.map((seconds) => roundTo(difficultyAt(seconds), 3));
  return { unitSeconds: UNIT_SECONDS, durationSeconds, drawn: [], difficulty };
}

function indexAt({ unitSeconds, difficulty }: Curve, seconds: number): number {
  return clamp(Math.floor(seconds / unitSeconds), 0, difficulty.length - 1);
}

export function difficultyAt(curve: Curve, seconds: number): number {
  return curve.difficulty[indexAt(curve, seconds)];
}

/** Draws a straight line on the curve, and remembers that it was drawn by hand. */
export function drawLine(curve: DrawnCurve, ...ends: readonly [CurvePoint, CurvePoint]): DrawnCurve {
  const [left, right] = ends.toSorted((a, b) => a.seconds - b.seconds);
  const [first, last] = [indexAt(curve, left.seconds), indexAt(curve, right.seconds)];
  const difficulty = [...curve.difficulty];
  for (let index = first; index <= last; index++) {
    const along = last === first ? 1 : (index - first) / (last - first);
    difficulty[index] = roundTo(clamp(left.difficulty + along * (right.difficulty - left.difficulty), 0, 1), 3);
  }
  const touched = curve.drawn.filter(({ from, to }) => from <= last + 1 && to >= first);
  const joined = {
    from: Math.min(first, ...touched.map(({ from }) => from)),
    to: Math.max(last + 1, ...touched.map(({ to }) => to)),
  };
  const drawn = [...curve.drawn.filter((run) => !touched.includes(run)), joined].sort((a, b) => a.from - b.from);
  return { ...curve, drawn, difficulty };
}

/** A curve that was mapped afresh from the song, with whatever was drawn on the earlier one. */
export function keepDrawing(mapped: Curve, earlier: DrawnCurve | null): DrawnCurve {
  if (earlier?.unitSeconds !== mapped.unitSeconds) return { ...mapped, drawn: [] };
  const isDrawn = (index: number): boolean => earlier.drawn.some(({ from, to }) => index >= from && index < to);
  const difficulty = mapped.difficulty.map((value, index) =>
    isDrawn(index) ? (earlier.difficulty[index] ?? value) : value,
  );
  return { ...mapped, drawn: earlier.drawn, difficulty };
}
