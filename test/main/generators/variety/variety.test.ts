import { dagpChoice } from '../../../../src/main/generators/variety/dagp.ts';
import { randomisedStarts } from '../../../../src/main/generators/variety/randomised-start.ts';
import {
  firstOf,
  pairDistances,
  variedPicks,
  variedPicksOfBatches,
} from '../../../../src/main/generators/variety/varied-picks.ts';
import { Random } from '../../../../src/shared/random.ts';
import { echoTask } from '../../../support/echo-task.ts';

const onALine = { value: (x) => x, distance: (a, b) => Math.abs(a - b), leastDistance: 2 };

test('DAGP takes the best candidate that is far enough from the own choice, else that choice', () => {
  expect(dagpChoice(9, [3, 10, 7, 8], onALine)).toBe(7);
  expect(dagpChoice(9, [10, 8], onALine)).toBe(9);
});

test('picks come best first, above the floor, apart from each other and from what is there', () => {
  const picks = variedPicks([1, 2, 3, 4, 5, 6, 7, 8, 9, 10], { ...onALine, apartFrom: [10, 5.5], floor: 2 });
  expect([...picks]).toEqual([8, 3]);
});

test('a candidate that fails in place does not keep its neighbours out, and none is checked needlessly', () => {
  const checked: number[] = [];
  const accepts = (x) => checked.push(x) > 0 && x !== 9;
  expect([...firstOf(variedPicks([1, 4, 7, 8, 9], { ...onALine, accepts }), 2)]).toEqual([8, 4]);
  expect(checked).toEqual([9, 8, 4]);
});

test('later batches are made only when needed, and keep apart from earlier picks', () => {
  function* batches() {
    yield [5, 4];
    yield [6, 1];
    throw new Error('one batch too many');
  }
  expect([...firstOf(variedPicksOfBatches(batches(), onALine), 2)]).toEqual([5, 1]);
});

test('every pair is measured once', () => {
  expect(pairDistances([0, 1, 4], onALine.distance)).toEqual([1, 4, 3]);
});

test('a randomised start has as many random steps as were asked for, and follows its seed', () => {
  const start = (seed) => randomisedStarts(echoTask, [[]], 2, new Random(seed))[0];
  expect(new Set(start(1)).size).toBe(2);
  expect(start(1)).toEqual(start(1));
  expect(start(1)).not.toEqual(start(2));
});
