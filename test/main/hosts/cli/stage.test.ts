import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { tilesong, tilesongJson } from '../../../support/cli.ts';
import { scratchFolder } from '../../../support/scratch.ts';

const scratch = scratchFolder();

test('a stage is written as JSON, rebalanced around kept events, and written as CSV', async () => {
  const { stages } = await tilesongJson(['stage', '--events', '12', '--seed', '1', '-o', scratch('a.json')]);
  const [{ battles }] = stages;
  expect(battles.map(({ recovery }) => Number(recovery !== null)).join('')).toBe('001001010');
  expect(JSON.parse(readFileSync(scratch('a.json'), 'utf8')).stages).toEqual(stages);

  const flags = ['--keep', '1,12', '--win-rate', '0.5', '--seed', '2', '-o', scratch('b.csv')];
  const [again] = (await tilesongJson(['stage', scratch('a.json'), ...flags])).stages;
  expect([again.battles[0], again.battles[8]]).toEqual([battles[0], battles[8]]);
  expect(Math.abs(again.winRate - 0.5)).toBeLessThanOrEqual(0.05);
  const lines = readFileSync(scratch('b.csv'), 'utf8').trimEnd().split('\n');
  expect(lines[9]).toBe(`1,9,boss,${battles[8].hp},${battles[8].attack},,${again.winRate},${again.score}`);
});

const weakBoss = { stages: [{ battles: [50, 50].map((hp) => ({ hp, attack: 20 })) }] };

test.each([
  [['--win-rate', '30'], /from 0.01 to 1/],
  [['--layout', 'b'.repeat(17)], /the limit is 16/],
  [['--weights', 'fun=1'], /no term "fun"/],
  [['--rules', scratch('rules.json')], /rules.json: heroHp: .* from 1 to 100000/],
  [[scratch('weak.json')], /weak.json: stage 1: event 2: the boss's HP .* from 100 to 200, not 50/],
])('%j is refused with its limit', async (args, message) => {
  writeFileSync(scratch('rules.json'), '{"heroHp": 0}');
  writeFileSync(scratch('weak.json'), JSON.stringify(weakBoss));
  const { status, stderr } = await tilesong(['stage', ...args, '-o', scratch('refused.json')]);
  expect([status, existsSync(scratch('refused.json'))]).toEqual([2, false]);
  expect(stderr).toMatch(message);
});
