import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { readLevelFile } from '../../../../src/main/files/level-files.ts';
import { parseMix } from '../../../../src/main/hosts/cli/map-options.ts';
import { tilesong, tilesongJson } from '../../../support/cli.ts';
import { faultsIn, sideRoom } from '../../../support/maps.ts';
import { describeWithShared, sharedPath } from '../../../support/outside-data.ts';
import { scratchFolder } from '../../../support/scratch.ts';

const scratch = scratchFolder();
const LEGEND = JSON.stringify({ tiles: { '.': ['passable', 'empty'], X: ['solid', 'ground'], $: ['collectable'] } });

function folderOf(name, files) {
  mkdirSync(scratch(name));
  for (const [file, text] of Object.entries(files)) writeFileSync(scratch(name, file), text);
  return scratch(name);
}

test('games without a weight share the rest', () => {
  expect(parseMix('zelda,metroid:0.5, MegaMan').map(({ weight }) => weight)).toEqual([0.25, 0.5, 0.25]);
  for (const bad of ['', 'zelda,', 'zelda:-1', 'zelda:x', 'zelda:0', 'zelda,zelda', 'zelda:2,metroid'])
    expect(() => parseMix(bad)).toThrow();
});

test("Zelda is printed the right way up, and written in the corpus's orientation", async () => {
  const json = await tilesongJson([
    'blend',
    '--games',
    'zelda',
    '--rooms',
    '1',
    '--seed',
    '1',
    '-o',
    scratch('one.txt'),
  ]);
  const [{ rows }] = json.rooms;
  expect([rows.length, rows[0]]).toEqual([11, 'W'.repeat(16)]);
  expect(readFileSync(scratch('one.txt'), 'utf8').split('\n')[0]).toBe('W'.repeat(11));
  expect((await readLevelFile(scratch('one.txt'))).rows).toEqual(rows);
});

test('an unknown game gets the list of those there are, and no file', async () => {
  const { status, stderr } = await tilesong(['blend', '--games', 'zelda,sonic', '-o', scratch('none.txt')]);
  expect([status, existsSync(scratch('none.txt'))]).toEqual([2, false]);
  expect(stderr).toMatch(/^tilesong: .*"sonic".*zelda, metroid, megaman, loderunner, icarus.*\n$/);
});

test.each([
  ['empty', {}, /holds no legend/],
  ['bare', { 'tiles.json': LEGEND }, /holds no levels/],
  ['small', { 'tiles.json': LEGEND, 'a.txt': '....\nXXXX\n' }, /a\.txt: smaller than a room/],
])('a folder that is %s is refused with the cause', async (name, files, cause) => {
  const { status, stderr } = await tilesong(['train', 'maps', '--corpus', folderOf(name, files), '-o', scratch('no')]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(cause)]);
});

test('a folder with its own symbols becomes a game that blends', async () => {
  const level = [sideRoom('#---+----##----#'), sideRoom('#--####--------#', '#-+------------#')].flat().join('\n');
  const text = level.replaceAll('#', 'X').replaceAll('-', '.').replaceAll('+', '$');
  const corpus = folderOf('My Caves', { 'tiles.json': LEGEND, 'a.txt': text, 'notes.txt': 'remember the milk' });
  const { stderr } = await tilesong(['train', 'maps', '--corpus', corpus, '-o', scratch('caves'), '--steps', '25']);
  expect(stderr).toMatch(/Left out .*notes\.txt[\s\S]*Learning "mycaves"/);
  const json = await tilesongJson([
    'blend',
    '--games',
    'mycaves,zelda',
    '--rooms',
    '4',
    '--seed',
    '1',
    '--models',
    scratch('caves'),
  ]);
  expect(json.rooms.map(({ game }) => game).sort()).toEqual(['mycaves', 'mycaves', 'zelda', 'zelda']);
  expect([faultsIn(json), json.unreachable]).toEqual([[], []]);
});

describeWithShared('with the corpus', () => {
  test('Kid Icarus is learnt from its folder and legend alone', async () => {
    const corpus = sharedPath('vglc', 'Kid Icarus');
    await tilesongJson(['train', 'maps', '--corpus', corpus, '--game', 'pit', '-o', scratch('pit'), '--steps', '25']);
    const json = await tilesongJson([
      'blend',
      '--games',
      'pit',
      '--rooms',
      '4',
      '--seed',
      '1',
      '--models',
      scratch('pit'),
    ]);
    expect(Object.keys(json.legend).sort().join('')).toBe('#-DHMT');
    expect([faultsIn(json), json.unreachable]).toEqual([[], []]);
  });

  test('evaluate skips Metroid visibly, and finds the doors of Zelda where they were asked for', async () => {
    const effort = ['--samples', '5', '--trees', '3', '--maps', '0', '--size-steps', '0'];
    const { stdout, stderr } = await tilesong(['evaluate', 'cvae', '--corpus', sharedPath('vglc'), ...effort]);
    expect(stderr).toMatch(/Skipped metroid/);
    expect(Number(/Table I:.*\n.*\nzelda\s+([\d.]+) \(99.85\)/.exec(stdout)[1])).toBeGreaterThan(90);
  });
});
