import { writeFileSync } from 'node:fs';
import { joinColumns } from '../../../../src/shared/level/rows.ts';
import { tilesong, tilesongJson } from '../../../support/cli.ts';
import { flat, gap, randomLevel, wall, withTile } from '../../../support/platformer-levels.ts';
import { scratchFolder } from '../../../support/scratch.ts';

const scratch = scratchFolder();
function file(name, text) {
  writeFileSync(scratch(name), text);
  return scratch(name);
}
const levelFile = (name, rows) => file(name, `${rows.join('\n')}\n`);
const good = levelFile('good.txt', randomLevel('hard', 60, 1));
const walled = levelFile('walled.txt', joinColumns([flat(10), wall(6), withTile(flat(10), 12, 3, '<')]));

test('the buttons that check finds win under replay', async () => {
  const [report] = await tilesongJson(['check', good]);
  expect(report).toMatchObject({ file: good, verdict: 'playable', furthestColumn: 59, problems: [] });
  const { ticks } = await tilesongJson(['replay', good, '--buttons', file('won.json', JSON.stringify(report.buttons))]);
  expect([ticks.length, ticks.at(-1).status]).toEqual([report.buttons.length, 'win']);
});

test('check ends with 1 if a level is unplayable, else with 3 if one is unknown', async () => {
  const { status, stdout } = await tilesong(['check', good, walled, '--json']);
  expect(status).toBe(1);
  expect(JSON.parse(stdout)[1]).toMatchObject({
    verdict: 'unplayable',
    furthestColumn: 9,
    problems: [
      { kind: 'stuck', row: 12, column: 9 },
      { kind: 'halfPipe', row: 12, column: 15 },
    ],
  });
  const unknown = await tilesong(['check', walled, '--budget', '500']);
  expect([unknown.status, unknown.stdout]).toEqual([3, expect.stringContaining('unknown')]);
});

test('replay takes a mode, a time limit and every symbol of the rules', async () => {
  const symbols = '-|X#DS?@UQ!CL12%otT<>[]Bb*gEkryGKRYF';
  const level = levelFile('symbols.txt', joinColumns([flat(30), flat(symbols.length).with(3, symbols)]));
  const idle = file('idle.json', JSON.stringify(Array(50).fill('')));
  const { ticks } = await tilesongJson(['replay', level, '--buttons', idle, '--mode', '2', '--time-limit', '0.3']);
  expect([ticks.length, ticks.at(-1)]).toEqual([9, { x: 8, y: 223, mode: 2, status: 'timeout', enemies: [] }]);
});

test('playtest reports the damage and its spots', async () => {
  const level = levelFile('gap.txt', joinColumns([flat(20), gap(8), flat(10)]));
  const { damage, dangers } = await tilesongJson(['playtest', level, '--trials', '20']);
  expect(damage).toBeGreaterThan(0);
  expect(dangers[0]).toEqual({ row: 13, column: expect.any(Number), kind: 'hole', count: expect.any(Number) });
});

test.each([
  ['missing.txt', ['check', good, scratch('missing.txt')]],
  ['ragged.txt', ['playtest', file('ragged.txt', '-----\n---\nXXXXX\n')]],
  ['letters.json', ['replay', good, '--buttons', file('letters.json', '["R", "up"]')]],
  ['object.json', ['replay', good, '--buttons', file('object.json', '{}')]],
])('bad input in %s gets one line and status 2', async (name, args) => {
  const { status, stdout, stderr } = await tilesong([...args, '--json']);
  expect([status, stdout, stderr.trimEnd().split('\n')]).toEqual([2, '', [expect.stringContaining(name)]]);
});
