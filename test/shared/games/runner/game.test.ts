import { misplacedElements } from '../../../../src/shared/games/runner/check.ts';
import { CEILING, pathOf } from '../../../../src/shared/games/runner/flight.ts';
import { runnerRows } from '../../../../src/shared/games/runner/formats.ts';
import { MOST_LAG, playThrough } from '../../../../src/shared/games/runner/game.ts';
import { BLOCK_SHAPES, CELL } from '../../../../src/shared/games/runner/level.ts';
import { tidyPresses } from '../../../../src/shared/games/runner/presses.ts';
import { corridorOf, refine, withPresses } from '../../../../src/shared/games/runner/refine.ts';
import { range } from '../../../../src/shared/numbers.ts';

const press = (startSeconds, seconds = 0.08) => ({ startSeconds, endSeconds: startSeconds + seconds });
const levelOf = (presses, elements = [], durationSeconds = 3) => ({ durationSeconds, presses, elements });
const path = (...presses) => pathOf(levelOf(presses));

test('a jump works in mid-air, weakens with use and is strong again after landing', () => {
  const single = Math.max(...path(press(0)));
  const double = Math.max(...path(press(0), press(0.3)));
  expect(double).toBeGreaterThan(1.3 * single);
  expect(double).toBeLessThan(1.7 * single);
  expect(Math.max(...path(press(0), press(0.3), press(1.5)).slice(90))).toBe(single);
  expect(Math.max(...path(...range(40).map((tap) => press(tap * 0.07, 0.03))))).toBeLessThan(CEILING);
});

test('a long press hovers while there is energy, then floats down at a constant speed', () => {
  const held = path(press(0, 2));
  expect(held[30]).toBe(held[22]);
  expect(held[60] - held[70]).toBeGreaterThan(0);
  expect(held[60] - held[70]).toBeCloseTo(held[90] - held[100], 9);
  expect(path(press(0))[60]).toBe(0);
});

test.each([
  { kind: 'hole', frame: 5, y: 0 },
  { kind: 'bullet', frame: 5, y: 0 },
  ...BLOCK_SHAPES.map((shape) => ({ kind: 'block', frame: 5, y: 0, shape })),
])('%j puts the runner out of step, unless it is jumped', (hazard) => {
  expect(playThrough(levelOf([], [hazard]))).toMatchObject({ hits: 1, lag: 2.5 });
  expect(playThrough(levelOf([press(0.2)], [hazard]))).toMatchObject({ hits: 0, lag: 0 });
});

test('greens are collected once, score, and let the runner catch up', () => {
  const greens = [20, 21].map((frame) => ({ kind: 'green', frame, y: 0 }));
  const state = playThrough(levelOf([], [{ kind: 'hole', frame: 5, y: 0 }, ...greens]));
  expect(state).toMatchObject({ hits: 1, greens: 2, lag: 0, score: 20 });
  const holes = range(36).map((frame) => ({ kind: 'hole', frame, y: 0 }));
  expect(playThrough(levelOf([], holes)).lag).toBe(MOST_LAG);
});

test('presses are sorted, merged, kept apart and kept within the song', () => {
  expect(tidyPresses([press(2.9, 5), press(1, 2), press(0.5, 0), press(0.51, 0.3), press(7), press(-1)], 3)).toEqual([
    { startSeconds: 0.5, endSeconds: 0.81 },
    { startSeconds: 1, endSeconds: 2.86 },
    { startSeconds: 2.9, endSeconds: 3 },
  ]);
});

test('blocks stack until they near the guideline, and never stand over a hole', () => {
  const square = (frame) => ({ kind: 'block', frame, y: 0, shape: 'square' });
  const loose = [...range(6).map(square), { kind: 'hole', frame: 6, y: 0 }];
  const placed = refine(loose, [], corridorOf(new Float64Array(50).fill(7 * CELL)));
  expect(runnerRows(levelOf([], placed, 10 / 12)).slice(9)).toEqual([
    '----------',
    '--SS------',
    '--SS------',
    '-SS-------',
    '-SS-------',
    'SS--SS----',
    'SS--SS----',
    'XXXXXX-XXX',
  ]);
});

test('moving a press refits the elements, but not those that are edited or locked', () => {
  const hole = { kind: 'hole', frame: 5, y: 0 };
  const level = levelOf([press(0.2)], [hole]);
  expect(withPresses(level, [press(2)]).elements).toEqual([]);
  expect(misplacedElements(withPresses(level, [press(2)], [0]))).toEqual([hole]);
  expect(withPresses({ ...level, elements: [{ ...hole, edited: true }] }, [press(2)]).elements).toHaveLength(1);
});
