import { bestDifficulty, curveErrors, errorFloor } from '../../../src/shared/curve/errors.ts';

const curve = { unitSeconds: 1, durationSeconds: 4, difficulty: [0.2, 0.4, 0.5, 0.5] };
const segments = [
  { width: 10, target: 0.3, difficulty: 0.2, startSeconds: 0, endSeconds: 3 },
  { width: 10, target: 0.5, difficulty: 0.9, startSeconds: 3, endSeconds: 9 },
];

test('errors are means over the samples, and time past the end of the curve does not count', () => {
  const { inner, outer, overall } = curveErrors(curve, segments);
  expect(inner).toBeCloseTo((0.1 + 0.1 + 0.2 + 0) / 4);
  expect(outer).toBeCloseTo((3 * 0.1 + 0.4) / 4);
  expect(overall).toBeCloseTo((0 + 0.2 + 0.3 + 0.4) / 4);
  expect(errorFloor(curve, segments)).toBeCloseTo((0.2 + 0 + 0.1 + 0) / 4);
});

test('the best difficulty is a whole number of hazards near the median, not the mean', () => {
  expect(bestDifficulty([0.1, 0.1, 0.11, 0.9])).toBe(3 / 28);
});
