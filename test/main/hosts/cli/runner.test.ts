import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { decode } from 'fast-png';
import { readLevelFile } from '../../../../src/main/files/level-files.ts';
import { readProjectFile } from '../../../../src/main/files/project-files.ts';
import { fMeasure } from '../../../../src/main/generators/runner/presses/matching.ts';
import { importDocument } from '../../../../src/main/studio/files/import-document.ts';
import { RUNNER_COLOURS, sceneY } from '../../../../src/shared/games/runner/drawing.ts';
import { tilesong, tilesongJson } from '../../../support/cli.ts';
import { scratchFolder } from '../../../support/scratch.ts';
import { drumTrack, midiBytes, wavBytes } from '../../../support/sounds.ts';

const scratch = scratchFolder();
const tracks = [1, 2, 3].map((seed) => {
  const track = drumTrack(seed, { seconds: 12, gaps: [0.2, 0.5], hiss: 0.01 });
  mkdirSync(scratch('charts', `song ${seed}`), { recursive: true });
  writeFileSync(scratch('charts', `song ${seed}`, 'song.wav'), wavBytes(track.song));
  writeFileSync(scratch('charts', `song ${seed}`, 'notes.mid'), midiBytes(track.times.map((time) => [72, time, 0.1])));
  return track;
});
const [song, chart] = ['song.wav', 'notes.mid'].map((name) => scratch('charts', 'song 1', name));
const runner = (...args) => tilesongJson(['runner', song, '--seed', '1', ...args]);
const matchOf = ({ presses }) =>
  fMeasure(
    presses.map(({ startSeconds }) => startSeconds),
    tracks[0].times,
  );

test('prints a level and writes it as JSON that reads back', async () => {
  const printed = await runner('-o', scratch('level.json'));
  const { durationSeconds, presses, elements, guideline, framesPerSecond, hitsOnGuideline } = printed;
  expect([guideline.length, hitsOnGuideline]).toEqual([12 * framesPerSecond, 0]);
  expect(matchOf(printed)).toBeGreaterThan(0.8);
  expect(new Set(elements.map(({ kind }) => kind))).toEqual(new Set(['green', 'bullet', 'hole', 'block']));
  expect([...guideline, ...elements.map(({ y }) => y)].every((y) => y >= 0 && y <= 1)).toBe(true);
  const read = (await importDocument(scratch('level.json'), {}, () => undefined)).document;
  expect(read).toMatchObject({ kind: 'runner', durationSeconds, presses, elements });
});

test('writes text whose every symbol is in its legend', async () => {
  const { elements } = await runner('-o', scratch('level.txt'), '--mix', 'bullet:0');
  const text = readFileSync(scratch('level.txt'), 'utf8');
  const { tiles } = JSON.parse(readFileSync(scratch('level.legend.json'), 'utf8'));
  expect(text).toMatch(/^(.{144}\n){17}$/);
  expect([...new Set(text)].filter((symbol) => !(symbol in tiles))).toEqual(['\n']);
  expect(text.split('o').length - 1).toBe(elements.filter(({ kind }) => kind === 'green').length);
  expect(text).not.toContain('B');
});

test('draws a picture of presses taken from MIDI', async () => {
  const printed = await runner('-o', scratch('level.png'), '--presses', chart);
  expect(matchOf(printed)).toBe(1);
  const { width, data } = decode(readFileSync(scratch('level.png')));
  const { frame, y } = printed.elements.find(({ kind }) => kind === 'green');
  const at = 4 * (Math.floor((sceneY(y) - 0.5) * 12) * width + frame * 12 + 6);
  expect(`#${Buffer.from(data.slice(at, at + 3)).toString('hex')}`).toBe(RUNNER_COLOURS.greenCore);
});

test.each([
  [['--mix', 'green:0.9'], /add up to 1 at most/],
  [['--mix', 'coin:0.1'], /green, bullet, hole, block/],
  [['--presses', song], /not a MIDI file/],
  [['--presses', chart, '--notes', '1,2'], /no notes from 1 to 2/],
  [['--models', scratch('none')], /no such folder/],
])('%j gives one line, status 2 and no file', async (args, cause) => {
  const { status, stderr } = await tilesong(['runner', song, '-o', scratch('refused.json'), ...args]);
  expect([status, stderr.split('\n')]).toEqual([2, [expect.stringMatching(cause), '']]);
  expect(existsSync(scratch('refused.json'))).toBe(false);
});

test('trains on a folder of charted songs, and then uses that model', async () => {
  cpSync(chart, scratch('charts/silent/notes.mid'));
  const { stdout, stderr } = await tilesong([
    'train',
    'runner',
    '--corpus',
    scratch('charts'),
    '-o',
    scratch('models'),
    '--json',
  ]);
  expect(stderr).toMatch(/Left out .*silent: there is no audio file/);
  const card = JSON.parse(stdout);
  expect(card.data).toMatch(/song 1, song 2, song 3/);
  expect(card.scores.mean.studio).toBeGreaterThan(0.8);
  const paper = ['--method', 'paper', '--models', scratch('models')];
  expect(matchOf(await runner('--models', scratch('models')))).toBeGreaterThan(0.8);
  expect((await runner(...paper)).presses).not.toEqual((await runner('--method', 'paper')).presses);
});

test('evaluates both methods beside chance', async () => {
  const { presses, placement } = await tilesongJson(['evaluate', 'runner', '--corpus', scratch('charts')]);
  expect(presses.songs).toHaveLength(3);
  expect(presses.mean.studio).toBeGreaterThan(2 * Math.max(presses.mean.paper, presses.mean.random));
  expect(Math.min(placement.studio.fitness, placement.paper.fitness)).toBeGreaterThan(placement.random.fitness);
});

test('writes a project that finds its song, and that tile commands refuse', async () => {
  const { presses, elements } = await runner('-o', scratch('level.tilesong'), '--density', '0.3');
  const project = await readProjectFile(scratch('level.tilesong'));
  expect(project).toMatchObject({ kind: 'runner', song: { path: song }, density: 0.3, presses, elements });
  await expect(readLevelFile(scratch('level.tilesong'))).rejects.toThrow('a runner level');
});
