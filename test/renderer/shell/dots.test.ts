import { keptApart } from '../../../src/renderer/shell/alternatives/dots.ts';

test('dots that would hide each other move apart, inside the plot', () => {
  const places = keptApart(Array(12).fill({ x: 1, y: 0.5 })).map(({ x }) => x);
  for (const [index, x] of places.slice(1).entries()) expect(places[index] - x).toBeGreaterThan(0.08);
  expect([places[0], places.at(-1) >= 0]).toEqual([1, true]);
});

test('dots with room stay where they are', () => {
  const dots = [0, 0.5, 1].map((y) => ({ x: 0.4, y }));
  expect(keptApart(dots)).toEqual(dots);
});
