import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { readCurveFile } from '../../../../src/main/audio/curve-file.ts';
import { shippedFile } from '../../../../src/main/files/locations.ts';
import { samplesBetween } from '../../../../src/shared/curve/curve.ts';
import { mean } from '../../../../src/shared/numbers.ts';
import { tilesong, tilesongJson } from '../../../support/cli.ts';
import { scratchFolder } from '../../../support/scratch.ts';
import { decoded, wavBytes } from '../../../support/sounds.ts';

const scratch = scratchFolder();
const silence = scratch('silence.wav');
writeFileSync(silence, wavBytes(decoded(22_050, new Float32Array(44_100))));

test('the demo song has an intro, drops and a break, and its curve reads back as it was written', async () => {
  const curve = await tilesongJson(['curve', shippedFile('assets/demo-song.ogg'), '-o', scratch('demo.json')]);
  const around = (seconds) => mean(samplesBetween(curve, seconds - 1, seconds + 1));
  expect(Math.max(around(4), around(45), around(81))).toBeLessThan(0.15);
  expect(Math.min(around(32), around(64))).toBeGreaterThan(0.5);
  expect(await readCurveFile(scratch('demo.json'))).toEqual(curve);
});

test('silence is easy, says why, and can be written as CSV', async () => {
  const { status, stderr } = await tilesong(['curve', silence, '--range', '0.1,0.4', '-o', scratch('silence.csv')]);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/silent/)]);
  expect(readFileSync(scratch('silence.csv'), 'utf8')).toMatch(/^seconds,difficulty\n0,0.1\n0.0232,0.1\n/);
});

test.each([
  [[scratch('none.mp3')], /none\.mp3: no such file/],
  [[silence, '--range', '0.6,0.1'], /the lower first/],
])('bad input gives one line, status 2 and no file', async (args, cause) => {
  const { status, stdout, stderr } = await tilesong(['curve', ...args, '-o', scratch('refused.json')]);
  expect([status, stdout, stderr.split('\n')]).toEqual([2, '', [expect.stringMatching(cause), '']]);
  expect(existsSync(scratch('refused.json'))).toBe(false);
});

test('an M4A with no ffmpeg on PATH says what to do', async () => {
  writeFileSync(scratch('song.m4a'), '\0\0\0\x0cftypM4A \0\0\0\x08moov');
  const { status, stderr } = await tilesong(['curve', scratch('song.m4a')], { env: { PATH: scratch() } });
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/song\.m4a: reading M4A needs ffmpeg on PATH; install it/),
  ]);
});

test.each([
  ['{"unitSeconds":1', /not valid JSON/],
  ['{"unitSeconds":0,"difficulty":[0.5]}', /unitSeconds/],
  ['{"unitSeconds":1,"difficulty":[]}', /difficulty/],
  ['{"unitSeconds":1,"difficulty":[0.5,null]}', /difficulty\.1/],
  ['{"unitSeconds":1e9,"difficulty":[0.5]}', /limit of 120 minutes/],
])('the curve file %s is refused', async (text, cause) => {
  writeFileSync(scratch('bad.json'), text);
  await expect(readCurveFile(scratch('bad.json'))).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(cause),
  });
});
