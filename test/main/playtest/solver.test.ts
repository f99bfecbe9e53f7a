import { QUICK_BUDGET, solve } from '../../../src/main/playtest/solver.ts';
import { finishes } from '../../../src/shared/games/platformer/replay.ts';
import { joinColumns } from '../../../src/shared/level/rows.ts';
import { describeWithShared } from '../../support/outside-data.ts';
import {
  blindAlley,
  corpusLevels,
  flat,
  fromBottom,
  gap,
  randomLevel,
  referenceCases,
  wall,
  withTile,
} from '../../support/platformer-levels.ts';

const wins = (rows, options) => {
  const { verdict, buttons } = solve(rows, options);
  return verdict === 'playable' && finishes(rows, buttons);
};

describe.each([
  ['a 13-tile gap', gap(13), 13],
  ['a 6-tile wall', wall(6), 0],
])('%s', (_, obstacle, overshoot) => {
  test.each([
    ['near the start', flat(20)],
    ['far into a level with enemies', joinColumns([randomLevel('mixed', 1500, 1), withTile(flat(20), 12, 14, 'E')])],
  ])('is unplayable %s, with the column', (_, before) => {
    const edge = before[0].length - 1;
    const { verdict, buttons, furthestColumn, spot, steps } = solve(joinColumns([before, obstacle, flat(20)]));
    expect({ verdict, buttons, row: spot.row }).toEqual({ verdict: 'unplayable', buttons: [], row: 12 });
    expect([edge, edge + 1]).toContain(spot.column);
    expect(furthestColumn).toBeGreaterThanOrEqual(edge);
    expect(furthestColumn).toBeLessThanOrEqual(edge + overshoot);
    expect(steps).toBeLessThan(1_000_000);
  });
});

test.each([
  ['the widest gap', joinColumns([flat(20), gap(11), flat(5)])],
  ['a gap that needs backing up for a run', withTile(joinColumns([flat(20), gap(9), flat(5)]), 12, 19, 'M')],
  ['a long blind alley under the only way', blindAlley(120)],
  [
    'a wall that needs a bounce off a koopa',
    joinColumns([flat(4), wall(1), withTile(flat(9), 12, 7, 'r'), wall(5), flat(4)]),
  ],
  ['a wall that needs a hidden block', joinColumns([withTile(flat(12), 9, 9, '2'), wall(7), flat(4)])],
  ['a start over a pit', joinColumns([gap(2), flat(10)])],
  ['a level of one column', flat(1)],
  [
    'a high, long jump from the last pixel of a ledge',
    joinColumns([flat(14), gap(7), fromBottom('XXXX', ...Array(4).fill('----')), gap(8), flat(3)]),
  ],
])('wins %s', (_, rows) => {
  expect(wins(rows)).toBe(true);
});

test('a budget that runs out gives unknown, never unplayable', () => {
  const { verdict, steps } = solve(joinColumns([flat(20), gap(13), flat(5)]), { budget: QUICK_BUDGET });
  expect(verdict).toBe('unknown');
  expect(steps).toBeLessThan(QUICK_BUDGET + 300);
});

test('a level gets the same answer every time', () => {
  const rows = randomLevel('hard', 200, 3);
  expect(wins(rows, { budget: QUICK_BUDGET * 2 })).toBe(true);
  expect(solve(rows)).toEqual(solve(rows));
});

describeWithShared('on outside levels', () => {
  test('wins all that the reference wins or has a witness for', () => {
    const winnable = referenceCases('verdicts.json').filter(({ won, witness }) => won || witness);
    expect(winnable).toHaveLength(95);
    expect(winnable.filter(({ level }) => !wins(level)).map(({ name }) => name)).toEqual([]);
  });

  test('wins all 15 Super Mario Bros levels', () => {
    expect(corpusLevels().filter(({ rows }) => wins(rows))).toHaveLength(15);
  });
});
