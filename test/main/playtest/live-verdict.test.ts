import { LiveVerdict } from '../../../src/main/playtest/live-verdict.ts';
import { finishes } from '../../../src/shared/games/platformer/replay.ts';
import { joinColumns, sliceColumns } from '../../../src/shared/level/rows.ts';
import { range } from '../../../src/shared/numbers.ts';
import { Random } from '../../../src/shared/random.ts';
import { flat, randomLevel, withTile } from '../../support/platformer-levels.ts';

const walled = (rows, column) => range(11).reduce((level, row) => withTile(level, 2 + row, column, 'X'), rows);

test('the route keeps clear of tiles that are painted onto it, and stays in one piece', () => {
  const random = new Random(1);
  let rows = randomLevel('mixed', 400, 1);
  const live = new LiveVerdict(rows);
  for (let edit = 0; edit < 25; edit++) {
    const before = live.route();
    const tick = 20 + random.below(before.xs.length - 40);
    rows = withTile(rows, Math.max(0, before.ys[tick] >> 4), before.xs[tick] >> 4, random.pick([...'XXE']));
    live.update(rows);
    const { xs, ys } = live.route();
    expect([live.verdict, xs.at(-1)]).toEqual(['playable', 16 * 399]);
    expect(xs.findIndex((x, index) => rows[ys[index] >> 4]?.[x >> 4] === 'X')).toBe(-1);
    expect(xs.findIndex((x, index) => Math.abs(x - xs[index - 1]) > 64)).toBe(-1);
  }
  expect(finishes(rows, live.buttons())).toBe(true);
});

test('an edit that the old buttons survive leaves them as they were', () => {
  const rows = randomLevel('hard', 300, 2);
  const live = new LiveVerdict(rows);
  const buttons = live.buttons();
  live.update(withTile(rows, 0, 150, 'o'));
  expect(live.buttons()).toEqual(buttons);
});

test('the verdict follows a wall that is built, edited around and taken down', () => {
  const rows = joinColumns([randomLevel('easy', 150, 3), flat(100)]);
  const live = new LiveVerdict(rows);
  const blocked = walled(rows, 200);
  for (const edited of [blocked, withTile(blocked, 12, 30, 'X'), withTile(blocked, 12, 240, 'X')]) {
    live.update(edited);
    expect([live.verdict, live.spot, live.buttons()]).toEqual(['unplayable', { row: 12, column: 199 }, []]);
  }
  live.update(rows);
  expect([live.verdict, finishes(rows, live.buttons())]).toEqual(['playable', true]);
});

test('it follows changes of width, height, start and exit', () => {
  const rows = randomLevel('mixed', 200, 4);
  const live = new LiveVerdict(rows);
  for (const edited of [
    joinColumns([rows, flat(40)]),
    sliceColumns(rows, 0, 199),
    joinColumns([sliceColumns(rows, 0, 90), flat(28), sliceColumns(rows, 90, 110)]),
    withTile(rows, 5, 100, 'F'),
    rows,
    withTile(rows, 5, 3, 'M'),
    [rows[0], ...rows, rows[13]],
  ]) {
    live.update(edited);
    expect([live.verdict, finishes(edited, live.buttons())]).toEqual(['playable', true]);
  }
});
