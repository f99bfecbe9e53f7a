import { cellsWhere, cleaned, isBroken } from '../../../../src/main/generators/segments/cleaning.ts';
import { KnownPatterns } from '../../../../src/main/generators/segments/patterns.ts';
import { isPlayableAfter } from '../../../../src/main/generators/segments/playability.ts';
import { loadRepairer } from '../../../../src/main/generators/segments/repairer.ts';
import { countHazards, hasCliff, rowsOf, SYMBOLS, stripOf } from '../../../../src/main/generators/segments/strip.ts';
import { trainingWindows } from '../../../../src/main/generators/segments/training-windows.ts';
import { joinColumns } from '../../../../src/shared/level/rows.ts';
import { range } from '../../../../src/shared/numbers.ts';
import { Random } from '../../../../src/shared/random.ts';
import { flat, fromBottom, randomLevel, wall, withTile } from '../../../support/platformer-levels.ts';

const PIPE = fromBottom('---<>---', '---[]---', '---[]---', 'XXXXXXXX');

const repairer = await loadRepairer();

describe('the repairer', () => {
  test.each([
    [10, 4, '-'],
    [11, 3, 'X'],
    [12, 4, '['],
    [11, 4, '-'],
  ])('mends row %i, column %i, holding %s', (row, column, tile) => {
    expect(rowsOf(repairer.repair(stripOf(withTile(PIPE, row, column, tile)), new Random(1)))).toEqual(PIPE);
  });

  test('leaves a whole pipe, and a fixed tile, alone', () => {
    const whole = stripOf(PIPE);
    expect(repairer.repair(whole, new Random(1))).toBe(whole);
    const mended = repairer.repair(stripOf(withTile(PIPE, 11, 4, 'S')), new Random(1), (cell) => cell === 4 * 14 + 11);
    expect(rowsOf(mended)[11][4]).toBe('S');
  });
});

test('cleaning drops enemies to their footing, and removes those over a pit', () => {
  const rows = rowsOf(cleaned(stripOf(fromBottom('E-E', '---', '---', 'X--'))));
  expect(rows).toEqual(fromBottom('E--', 'X--'));
});

test('cleaning leaves nothing broken in any noise', () => {
  const random = new Random(2);
  for (const _ of range(50)) {
    const noise = new Uint8Array(14 * 8).map(() => (random.chance(0.5) ? 0 : random.below(SYMBOLS.length)));
    expect(cellsWhere(cleaned(noise), isBroken)).toEqual([]);
  }
});

test('training windows are grouped by hazards, and hold no wall that is too high to jump', () => {
  const levels = [randomLevel('mixed', 150, 1), joinColumns([flat(20), wall(7), flat(20)])].map((rows) =>
    stripOf(rows),
  );
  const groups = trainingWindows(
    levels,
    KnownPatterns.of(levels),
    { width: 28, tileCount: 11, walks: 1500 },
    new Random(1),
  );
  expect(groups.filter((group) => group.length > 0).length).toBeGreaterThan(8);
  for (const [hazards, group] of groups.entries()) {
    expect(group.filter((strip) => countHazards(strip) !== hazards || hasCliff(strip))).toEqual([]);
  }
  expect(hasCliff(levels[1])).toBe(true);
});

test('a segment is not blamed for a dead end under the way into the one before', () => {
  const previous = stripOf(
    fromBottom('XXXXXX--XXXXXX--XXXXXX', ...Array(6).fill('-'.repeat(22)), 'XX'.padEnd(22, '-')),
  );
  expect(isPlayableAfter(previous, stripOf(flat(10)), 30_000)).toBe(true);
  expect(isPlayableAfter(previous, stripOf(joinColumns([flat(16), wall(6)])), 30_000)).toBe(false);
});
