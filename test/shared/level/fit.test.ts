import { curveOf, drawLine, keepDrawing } from '../../../src/shared/level/drawn-curve.ts';
import { fitsOf } from '../../../src/shared/level/fit.ts';
import { joinColumns } from '../../../src/shared/level/rows.ts';
import { cutIntoSegments, withAnchors } from '../../../src/shared/level/segments.ts';
import { withLocks } from '../../../src/shared/project/pieces.ts';
import { flat, gap } from '../../support/platformer-levels.ts';

const segments = cutIntoSegments(joinColumns([flat(42), gap(14), flat(28)]));
const loudMiddle = curveOf(15, (seconds) => (seconds >= 5 && seconds < 10 ? 0.5 : 0));

test('segments fit while they meet their part of the curve, and no longer once they are shifted', () => {
  const misfits = (boundaries) => fitsOf(segments, loudMiddle, boundaries).map(({ misfit }) => misfit);
  expect(misfits([0, 5, 10, 15])).toEqual([null, null, null]);
  expect(misfits([0, 5.9, 10.9, 15])).toEqual([null, null, null]);
  expect(misfits([5, 10, 15, 20])).toEqual(['too easy', 'too hard', null]);
});

test('a locked segment is told of once it is more than a second from its place', () => {
  const locked = withAnchors(withLocks(segments, [1], true), [0, 5, 10]);
  const drift = (list, start) => fitsOf(list, loudMiddle, [0, start, 10, 15])[1].driftSeconds;
  expect([drift(locked, 5.9), drift(locked, 7), drift(locked, 3.5)]).toEqual([0, 2, -1.5]);
  expect(drift(withAnchors(withLocks(locked, [1], false), []), 7)).toBe(0);
});

test('what was drawn by hand outlasts a new mapping of the song', () => {
  const point = (seconds, difficulty) => ({ seconds, difficulty });
  const first = drawLine(
    curveOf(2, () => 0.1),
    point(0.75, 1.4),
    point(0.25, 0.4),
  );
  const second = drawLine(first, point(1, 0.2), point(1, 0.2));
  expect(second.drawn).toEqual([{ from: 1, to: 5 }]);
  expect(
    keepDrawing(
      curveOf(2, () => 0.3),
      second,
    ).difficulty,
  ).toEqual([0.3, 0.4, 0.9, 1, 0.2, 0.3, 0.3, 0.3]);
});
