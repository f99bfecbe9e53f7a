import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { builtFile, shippedFile } from '../../../../src/main/files/locations.ts';
import { finishes } from '../../../../src/shared/games/platformer/replay.ts';
import { tilesong, tilesongJson } from '../../../support/cli.ts';
import { folderWith, THREE_LEVELS } from '../../../support/own-levels.ts';
import { flat } from '../../../support/platformer-levels.ts';
import { scratchFolder } from '../../../support/scratch.ts';

const scratch = scratchFolder();
const own = () => ({ env: { ...process.env, TILESONG_DATA: scratch('data') } });
const levels = () => folderWith(scratch('levels'), { ...THREE_LEVELS, 'notes.txt': 'These are my levels.' });
const weightsOf = (folder, model) => readFileSync(scratch(`${folder}/${model}/weights.safetensors`)).toString('base64');

function curveFile() {
  const difficulty = Array.from({ length: 30 }, (_, second) => 0.1 + second / 150);
  writeFileSync(scratch('curve.json'), JSON.stringify({ unitSeconds: 1, durationSeconds: 30, difficulty }));
  return scratch('curve.json');
}

test('three levels adapt the shipped models, and a project remembers the pack that they become', async () => {
  const trained = await tilesong([
    'train',
    'platformer',
    '--corpus',
    levels(),
    '-o',
    scratch('Hills'),
    '--steps',
    '12',
    '--json',
  ]);
  expect(trained.stderr).toMatch(/Left out .*notes\.txt/);
  const { parts } = JSON.parse(trained.stdout);
  expect(parts.map(({ name, steps }) => `${name} ${steps}`)).toEqual(['booster 12', 'repairer 12', 'designer 12']);
  // Twelve steps from nothing would leave the designer no better than chance.
  expect(parts[2].scores.onNewEpisodes.error).toBeLessThan(parts[2].scores.randomLatents.error / 2);
  expect(parts[0].command).toContain('--from shipped');

  const project = scratch('level.tilesong');
  const { rows, buttons } = await tilesongJson([
    'generate',
    '--curve',
    curveFile(),
    '--models',
    scratch('Hills'),
    '-o',
    project,
  ]);
  expect([finishes(rows, buttons), rows.join('')]).toEqual([true, expect.stringMatching(/^[-XE]+$/)]);
  const regenerate = () => tilesong(['regenerate', project, '--seed', '1'], own());
  expect(await regenerate()).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/its pack "Hills" is missing/),
    stdout: expect.stringMatching(/[^-XE\n]/),
  });
  expect((await tilesongJson(['packs', '--add', scratch('Hills')], own())).packs).toMatchObject([{ name: 'Hills' }]);
  expect((await regenerate()).stdout).toMatch(/^[-XE\n]+$/);
  expect((await tilesong(['generate', '--curve', curveFile(), '--models', 'Hills'], own())).stdout).toMatch(
    /^[-XE\n]+$/,
  );
});

test('a designer that is interrupted and resumed, on any number of workers, ends with the same weights', async () => {
  const command = (folder, workers) => [
    'train',
    'designer',
    '-o',
    scratch(folder),
    '--steps',
    '24',
    '--workers',
    workers,
    '--set',
    'designer.updatesPerStep=1',
  ];
  await tilesongJson(command('unbroken', '0'));

  const child = spawn(process.execPath, [builtFile('cli.js'), ...command('broken', '2')]);
  const ended = once(child, 'close');
  while (!existsSync(scratch('broken/checkpoints/designer.safetensors'))) await sleep(20);
  child.kill('SIGKILL');
  await ended;
  expect(existsSync(scratch('broken/designer'))).toBe(false);
  await tilesongJson([...command('broken', '3'), '--resume']);
  expect(weightsOf('broken', 'designer')).toBe(weightsOf('unbroken', 'designer'));
});

test.each([
  ['an empty folder', {}, [], /an empty folder: holds no platformer levels\n/],
  ['narrow levels', { 'a.txt': flat(20).join('\n') }, [], /a\.txt: narrower than a segment of 28 columns/],
  ['bare ground', { 'a.txt': flat(60).join('\n') }, [], /"bare ground": no passable stretch has anything in it/],
  [
    'a wrong setting',
    THREE_LEVELS,
    ['--set', 'booster.speed=2'],
    /booster\.speed: no such setting; there are booster\.learningRate/,
  ],
  [
    'a setting out of range',
    THREE_LEVELS,
    ['--set', 'booster.batchSize=2.5'],
    /booster\.batchSize: give a whole number/,
  ],
  ['no such pack', THREE_LEVELS, ['--from', 'Dunes'], /Dunes: no such folder/],
  ['the shipped folder', THREE_LEVELS, ['-o', shippedFile('models')], /never written over/],
])('%s is refused in one line, and nothing is written', async (name, files, flags, cause) => {
  const corpus = folderWith(scratch(name), files);
  const { status, stderr } = await tilesong([
    'train',
    'platformer',
    '--corpus',
    corpus,
    '-o',
    scratch('none'),
    '--steps',
    '1',
    ...flags,
  ]);
  expect([status, stderr.split('\n').length, stderr, existsSync(scratch('none'))]).toEqual([
    2,
    2,
    expect.stringMatching(cause),
    false,
  ]);
});

const flipped = (bytes) => bytes.map((byte, at) => (at === bytes.length - 2000 ? byte ^ 1 : byte));
const weightsFile = 'booster/weights.safetensors';

test.each([
  ['one changed bit', weightsFile, flipped, /booster.weights\.safetensors: the file is damaged/],
  [
    'half its weights',
    weightsFile,
    (bytes) => bytes.subarray(0, bytes.length / 2),
    /booster.weights\.safetensors: the file is damaged/,
  ],
  [
    "another model's weights",
    weightsFile,
    () => readFileSync(shippedFile('models/endless-booster/weights.safetensors')),
    /booster: not a usable model/,
  ],
  ['a torn card', 'booster/card.json', (bytes) => bytes.subarray(0, 99), /card\.json: not valid JSON/],
  ['a newer card', 'booster/card.json', () => '{"formatVersion":99}', /card\.json: made by a newer version/],
])('a pack with %s is refused, by the name of the file', async (name, file, damage, cause) => {
  cpSync(shippedFile('models/booster'), scratch(`${name}/booster`), { recursive: true });
  writeFileSync(scratch(`${name}/${file}`), damage(readFileSync(scratch(`${name}/${file}`))));
  const { status, stderr } = await tilesong(['packs', '--add', scratch(name)], own());
  expect([status, stderr, existsSync(scratch(`data/packs/${name}`))]).toEqual([2, expect.stringMatching(cause), false]);
});

test('a designer that cannot be adapted is refused before the booster takes its minutes', async () => {
  const flags = ['--corpus', levels(), '--set', 'designer.width=256', '--steps', '1', '-o', scratch('wide')];
  const { stderr } = await tilesong(['train', 'platformer', ...flags]);
  expect(stderr).toMatch(/layers 128 wide, not 256/);
  expect(existsSync(scratch('wide'))).toBe(false);
});

test("the paper's settings start from nothing, as they do in the window", async () => {
  const flags = ['--corpus', levels(), '--paper-settings', '--steps', '1', '-o', scratch('paper')];
  expect((await tilesongJson(['train', 'repairer', ...flags])).data).not.toContain('adapting');
});
