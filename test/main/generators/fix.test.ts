import { withChanges } from '../../../src/main/generators/fix/changes.ts';
import { fixLevel } from '../../../src/main/generators/fix/fix-level.ts';
import { solve } from '../../../src/main/playtest/solver.ts';
import { findProblems } from '../../../src/shared/level/problems.ts';
import { joinColumns } from '../../../src/shared/level/rows.ts';
import { flat, fromBottom, gap, wall } from '../../support/platformer-levels.ts';

const between = (...obstacles) => joinColumns([flat(20), ...obstacles.flatMap((obstacle) => [obstacle, flat(20)])]);

test.each([
  ['a gap of 13', between(gap(13)), 1],
  ['a wall of 6', between(wall(6)), 1],
  ['a wall up to the top', between(wall(13, 3)), 3],
  ['a gap of 30', between(gap(30)), 4],
  ['a gap and then a wall', between(gap(14), wall(7)), 2],
  ['a start over a pit', joinColumns([gap(14), flat(20)]), 2],
])('%s is made finishable by a few tiles', (_, rows, most) => {
  const { changes, note } = fixLevel({ rows, locked: [] });
  expect(note).toMatch(/can be finished/);
  expect(changes.length).toBeGreaterThan(0);
  expect(changes.length).toBeLessThanOrEqual(most);
  expect(solve(withChanges(rows, changes)).verdict).toBe('playable');
});

test('locked columns are left alone, and named if they are in the way', () => {
  const rows = between(wall(6));
  const { changes } = fixLevel({ rows, locked: [{ first: 19, end: 42 }] });
  expect(changes.map(({ column }) => column < 19)).toEqual([true]);
  expect(fixLevel({ rows, locked: [{ first: 0, end: 42 }] })).toEqual({
    changes: [],
    note: expect.stringMatching(/column 19, in a locked segment/),
  });
});

test.each([
  ['half a pipe', ['<>', '[-', '[]', 'XX'], ['<>', '[]', '[]', 'XX']],
  ['a stray piece of pipe', ['-]', 'XX'], ['--', 'XX']],
  ['a pipe without a top', ['[]', '[]', 'XX'], ['<>', '[]', 'XX']],
  ['a cannon without a head', ['b-', 'b-', 'XX'], ['B-', 'b-', 'XX']],
  ['an enemy in mid-air', ['E-', '--', 'XX'], ['--', 'E-', 'XX']],
])('%s is mended', (_, broken, mended) => {
  const rows = between(fromBottom(...broken));
  const { changes } = fixLevel({ rows, locked: [], problem: findProblems(rows)[0] });
  expect(withChanges(rows, changes)).toEqual(between(fromBottom(...mended)));
});
