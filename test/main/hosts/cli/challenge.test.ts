import { readFileSync, writeFileSync } from 'node:fs';
import { tilesong, tilesongJson } from '../../../support/cli.ts';
import { scratchFolder } from '../../../support/scratch.ts';

const scratch = scratchFolder();

test('challenge writes numbered levels, whose buttons finish them', async () => {
  const flags = ['--damage', '1.5', '--patterns', '6', '--count', '2', '--seed', '1'];
  const { levels } = await tilesongJson(['challenge', ...flags, '-o', scratch('level.txt')]);
  const { rows, buttons, damage, reward } = levels[1];
  expect(readFileSync(scratch('level-2.txt'), 'utf8').trimEnd().split('\n')).toEqual(rows);
  expect(Math.abs(damage - 1.5)).toBeLessThan(0.75);
  expect(reward).toBeGreaterThan(0.95);
  writeFileSync(scratch('buttons.json'), JSON.stringify(buttons));
  const { ticks } = await tilesongJson(['replay', scratch('level-2.txt'), '--buttons', scratch('buttons.json')]);
  expect(JSON.stringify(ticks.at(-1))).toMatch(/win/i);
});

test('a length out of range is refused with its limits', async () => {
  expect(await tilesong(['challenge', '--patterns', '2'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/from 3 to 100/),
  });
});
