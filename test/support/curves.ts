import { readFileSync } from 'node:fs';
import { range } from '../../src/shared/numbers.ts';
import { sharedPath } from './outside-data.ts';

/** `difficultyAt` is given the time in seconds. */
export const curveOf = (durationSeconds, difficultyAt) => ({
  unitSeconds: 0.05,
  durationSeconds,
  difficulty: range(Math.round(durationSeconds / 0.05)).map((index) => difficultyAt(index * 0.05)),
});

export const waveCurve = (seconds, period = 40) =>
  curveOf(seconds, (time) => 0.33 - 0.27 * Math.cos((2 * Math.PI * time) / period));

export function referenceCurve(name) {
  const { timeUnitSeconds, curves } = JSON.parse(readFileSync(sharedPath('reference/oparl-curves.json'), 'utf8'));
  const { difficulty } = curves[name];
  return { unitSeconds: timeUnitSeconds, durationSeconds: timeUnitSeconds * difficulty.length, difficulty };
}

/** A request to make some segments of a level anew. */
export function requestFor(rows, chosen, more = {}) {
  const width = rows[0].length;
  const segments = range(Math.ceil(width / 28)).map((index) => ({
    width: Math.min(28, width - 28 * index),
    locked: !chosen.includes(index),
    regenerate: chosen.includes(index),
  }));
  return { rows, segments, pins: [], curve: null, player: 'regular', method: 'studio', seed: 1, ...more };
}
