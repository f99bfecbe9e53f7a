import { Controller, PAPER_CONTROLLER } from '../../../../src/main/generators/platformer/controller.ts';
import { Random } from '../../../../src/shared/random.ts';
import { curveOf } from '../../../support/curves.ts';

const curve = curveOf(20, (time) => (time < 12 ? 0.3 : 0.5));
const controllerAfter = (...timings) =>
  new Controller(
    curve,
    timings.map(([target, seconds]) => ({ target, seconds })),
    PAPER_CONTROLLER,
  );

test('a duration is the mean of the five nearest targets among the last twenty', () => {
  expect(controllerAfter().estimateSeconds(0.5)).toBe(2);
  expect(controllerAfter([0.1, 3], [0.9, 5], [0.5, 0]).estimateSeconds(0.1)).toBe(4);
  expect(controllerAfter(...Array(5).fill([0.1, 3]), ...Array(5).fill([0.8, 9])).estimateSeconds(0.7)).toBe(9);
  expect(controllerAfter([0.1, 100], ...Array(20).fill([0.8, 9])).estimateSeconds(0.1)).toBe(9);
});

test('the target is the curve while this player will be in the segment', () => {
  expect(controllerAfter([0.4, 2]).nextTarget(10, 0.4, new Random(1))).toBeCloseTo(0.3, 1.7);
  expect(controllerAfter([0.4, 9]).nextTarget(10, 0.4, new Random(1))).toBeCloseTo(0.5, 1.7);
});

test('past the end of the music the target stays', () => {
  expect(controllerAfter().nextTarget(30, 0.42, new Random(1))).toBe(0.42);
});
