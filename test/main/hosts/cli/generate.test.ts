import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { shippedFile } from '../../../../src/main/files/locations.ts';
import { finishes } from '../../../../src/shared/games/platformer/replay.ts';
import { sliceColumns } from '../../../../src/shared/level/rows.ts';
import { tilesong, tilesongJson } from '../../../support/cli.ts';
import { waveCurve } from '../../../support/curves.ts';
import { debianFiles, describeNeeding } from '../../../support/outside-data.ts';
import { scratchFolder } from '../../../support/scratch.ts';
import { chord, decoded, synthesise, wavBytes } from '../../../support/sounds.ts';

const scratch = scratchFolder();
const write = (name, data) => {
  writeFileSync(scratch(name), data);
  return scratch(name);
};
const wav = (sample) => wavBytes(decoded(22_050, synthesise(12, 22_050, sample)));
const curveFile = write('curve.json', JSON.stringify(waveCurve(20)));
const rowsIn = (path) => readFileSync(path, 'utf8').trimEnd().split('\n');

const [realSong] = debianFiles('supertux-data', /clavelian_march\.ogg$/);
describeNeeding('supertux-data', realSong, 'a real song', () => {
  test('becomes a level that follows it and that its buttons finish', async () => {
    const level = await tilesongJson(['generate', realSong, '--seed', '4', '-o', scratch('march.txt')]);
    expect(rowsIn(scratch('march.txt'))).toEqual(level.rows);
    expect(level.rows).toHaveLength(14);
    expect(finishes(level.rows, level.buttons)).toBe(true);
    expect(level.errors.overall).toBeLessThan(0.06);
    expect(level.segments.at(-1).endSeconds).toBeGreaterThan(138);
  });
});

test('silence gives an easy level and says why', async () => {
  const { stdout, stderr } = await tilesong([
    'generate',
    write(
      'silence.wav',
      wav(() => 0),
    ),
    '--json',
  ]);
  expect(stderr).toMatch(/silent/);
  expect(Math.max(...JSON.parse(stdout).segments.map(({ difficulty }) => difficulty))).toBeLessThan(0.12);
});

test.each([
  ['a missing song', [scratch('absent.mp3')], /absent\.mp3: no such file/],
  ['an empty song', [write('empty.ogg', '')], /empty\.ogg: .*empty/],
  [
    'a cut-off song',
    [write('cut.ogg', readFileSync(shippedFile('assets/demo-song.ogg')).subarray(0, 9000))],
    /cut\.ogg: .*cut off/,
  ],
  ['text as a song', [write('words.mp3', 'no music here '.repeat(50))], /words\.mp3: /],
  ['a song and a curve', ['song.mp3', '--curve', curveFile], /either a song or --curve/],
  ['an unknown player', ['--curve', curveFile, '--player', 'ace'], /speedrunner/],
  ['a missing folder of models', ['--curve', curveFile, '--models', scratch('none')], /none: no such folder/],
  ['too many segments', ['--curve', curveFile, '--segments', '999999'], /over the limit/],
])('%s gets one line, status 2 and no file', async (_, args, message) => {
  const { status, stdout, stderr } = await tilesong(['generate', ...args, '-o', scratch('refused.txt')]);
  expect([status, stdout, existsSync(scratch('refused.txt'))]).toEqual([2, '', false]);
  expect(stderr).toMatch(message);
  expect(stderr.trimEnd().split('\n')).toHaveLength(1);
});

test('a batch carries on past a bad file, keeps namesakes apart and matches single runs', async () => {
  mkdirSync(scratch('other'));
  const songs = [
    write('tune.wav', wav(chord)),
    write('bad.wav', 'RIFF'),
    write(
      'other/tune.wav',
      wav((time) => chord(time) * time * 0.08),
    ),
  ];
  const { status, stdout, stderr } = await tilesong([
    'generate',
    ...songs,
    '--count',
    '2',
    '--seed',
    '5',
    '-o',
    scratch('batch'),
    '--json',
  ]);
  expect(status).toBe(2);
  expect(readdirSync(scratch('batch')).sort()).toEqual([
    'tune-1 (2).txt',
    'tune-1.txt',
    'tune-2 (2).txt',
    'tune-2.txt',
  ]);
  expect(JSON.parse(stdout).failures).toEqual([{ source: songs[1], error: expect.stringContaining('bad.wav') }]);
  expect(stderr.trimEnd().split('\n').at(-1)).toMatch(/bad\.wav/);
  expect(rowsIn(scratch('batch/tune-2.txt'))).toEqual((await tilesongJson(['generate', songs[0], '--seed', '6'])).rows);
});

test("regenerate keeps what it is told to and a project's locks, and alternatives reads the project", async () => {
  const path = scratch('level.tilesong');
  const { rows } = await tilesongJson(['generate', '--curve', curveFile, '--segments', '4', '-o', path]);
  const project = JSON.parse(readFileSync(path, 'utf8'));
  project.segments[3].locked = true;
  writeFileSync(path, JSON.stringify(project));

  const level = await tilesongJson(['regenerate', path, '--keep', '1-2', '-o', path]);
  const same = [0, 1, 2, 3].map(
    (index) => String(sliceColumns(level.rows, 28 * index, 28)) === String(sliceColumns(rows, 28 * index, 28)),
  );
  expect(same).toEqual([true, true, false, true]);
  expect(finishes(level.rows, level.buttons)).toBe(true);
  expect(JSON.parse(readFileSync(path, 'utf8')).segments[3].locked).toBe(true);

  expect((await tilesongJson(['alternatives', path, '--segment', '2', '--count', '2'])).alternatives).toHaveLength(2);
  expect(await tilesong(['alternatives', path, '--segment', '4'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/locked/),
  });
  expect(await tilesong(['regenerate', path, '--keep', '9'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/has 4/),
  });
});

test('endless writes a stretch that its buttons finish', async () => {
  const { rows, segments, buttons } = await tilesongJson(['endless', '--segments', '9']);
  expect([rows[0].length, segments.length, finishes(rows, buttons)]).toEqual([126, 9, true]);
});
