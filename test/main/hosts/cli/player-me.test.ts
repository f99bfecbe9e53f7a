import { mkdirSync, writeFileSync } from 'node:fs';
import { playerOption } from '../../../../src/main/hosts/cli/options.ts';
import { scratchFolder } from '../../../support/scratch.ts';

const scratch = scratchFolder();

function meWith(settings) {
  process.env.TILESONG_DATA = scratch('data');
  mkdirSync(scratch('data'), { recursive: true });
  writeFileSync(`${scratch('data')}/settings.json`, settings);
  return playerOption().parseArg('me');
}

test('"me" is the middle one of the times in the settings, and no faster than a level can be made for', () => {
  expect(meWith('{"segmentTimes": [4.2, 3, 90]}')).toEqual({ pace: 4.2 });
  expect(meWith('{"segmentTimes": [1.23]}')).toEqual({ pace: 1.5 });
});

test.each(['{}', '{"segmentTimes": []}', '{"segmentTimes": ["fast"]}', '{'])('%s gives no "me"', (settings) => {
  expect(() => meWith(settings)).toThrow('play a level in the window first');
});
