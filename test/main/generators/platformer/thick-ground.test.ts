import {
  findAlternatives,
  loadPlatformerModels,
  regenerateLevel,
} from '../../../../src/main/generators/platformer/index.ts';
import { finishes } from '../../../../src/shared/games/platformer/replay.ts';
import { fitsOf } from '../../../../src/shared/level/fit.ts';
import { joinColumns, sliceColumns, withColumns } from '../../../../src/shared/level/rows.ts';
import { cutIntoSegments } from '../../../../src/shared/level/segments.ts';
import { range } from '../../../../src/shared/numbers.ts';
import { curveOf, requestFor } from '../../../support/curves.ts';
import { describeWithShared } from '../../../support/outside-data.ts';
import { corpusLevels, flat, fromBottom, gap, withTile } from '../../../support/platformer-levels.ts';

const models = await loadPlatformerModels();
const thickened = (rows, depth = 2) => [rows[0], ...rows, ...Array(depth - 1).fill(rows[13])];
const band = joinColumns([flat(14), gap(3), flat(20), gap(4), flat(9), fromBottom('<>', '[]', '[]'), flat(32)]);
const level = withTile(thickened(band), 0, 70, 'E');
const inWindow = (rows) => fitsOf(cutIntoSegments(rows), null, range(99)).map(({ difficulty }) => difficulty);
const regenerated = (rows, more) => regenerateLevel(models, requestFor(rows, range(99), more));
const steady = (difficulty) => curveOf(30, () => difficulty);

test('the window counts a gap only where it goes through all of the ground', () => {
  expect(inWindow(level)).toEqual([3 / 28, 4 / 28, 1 / 28]);
  expect(inWindow(withTile(level, 14, 5, '-'))).toEqual(inWindow(level));
  expect(inWindow(withTile(thickened(band, 4), 14, 15, 'X'))[0]).toBe(2 / 28);
});

test.each([2, 4])('on ground %i rows thick, gaps and pipes stay whole and the difficulty is kept', (depth) => {
  const source = thickened(band, depth);
  const { rows, segments, buttons } = regenerated(source);
  expect(rows.slice(14)).toEqual(source.slice(14));
  expect(sliceColumns(rows, 50, 2).slice(12)).toEqual(sliceColumns(source, 50, 2).slice(12));
  expect(segments.map(({ difficulty }) => difficulty)).toEqual(inWindow(rows));
  for (const [index, difficulty] of inWindow(source).entries())
    expect(segments[index].difficulty).toBeCloseTo(difficulty, 1);
  expect(finishes(rows, buttons)).toBe(true);
});

test.each(['studio', 'paper'])('a hard curve digs no dents, and %s reports what the player meets', (method) => {
  const { rows, segments } = regenerated(level, { curve: steady(0.35), method });
  expect([rows[0], rows[15]]).toEqual([level[0], level[15]]);
  expect(range(84).filter((column) => rows[14][column] === '-' && rows[15][column] !== '-')).toEqual([]);
  expect(segments.map(({ difficulty }) => difficulty)).toEqual(inWindow(rows));
  if (method === 'studio')
    for (const { difficulty } of segments) expect(Math.abs(difficulty - 0.35)).toBeLessThan(0.08);
});

test('calm music bridges an old gap with bricks, and a later level can open it again', () => {
  const { rows } = regenerated(level, { curve: steady(0) });
  expect(rows[14].slice(36, 42)).toBe('XSSSSX');
  expect(regenerated(rows, { curve: steady(0.25) }).rows[14].slice(36, 42)).toBe('X----X');
});

test('a curve that solid ground cannot meet is told of', () => {
  const { notes } = regenerated(thickened(flat(56)), { curve: steady(0.95) });
  expect(notes.join()).toMatch(/Segments 1, 2 are easier than asked/);
});

test('alternatives have the difficulty that the window then shows', () => {
  const { alternatives, column } = findAlternatives(models, requestFor(level, [1], { count: 6, variety: 0.5 }));
  expect(alternatives).toHaveLength(6);
  for (const { rows, difficulty } of alternatives) {
    expect(rows[15]).toBe(level[15].slice(28, 56));
    expect(difficulty).toBe(inWindow(withColumns(level, column, rows))[1]);
    expect(Math.abs(difficulty - 4 / 28)).toBeLessThanOrEqual(0.05);
  }
});

describeWithShared('Super Mario Land', () => {
  test.each(['11', '13', '42'])('level %s keeps its bottom row and gets a way through', (number) => {
    const source = corpusLevels('Super Mario Land').find(({ name }) => name.includes(number)).rows;
    const { rows, segments, buttons } = regenerated(source);
    expect(rows[15]).toBe(source[15]);
    expect(segments.map(({ difficulty }) => difficulty)).toEqual(inWindow(rows));
    expect(finishes(rows, buttons)).toBe(true);
  });
});
