import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { decode } from 'fast-png';
import { readLevelFile, writeLevelFile } from '../../../src/main/files/level-files.ts';
import { encodePng } from '../../../src/shared/formats/png.ts';
import { tilesong } from '../../support/cli.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { SMALL_LEVEL } from '../../support/sources.ts';

const scratch = scratchFolder();
const ownGame = (wall) => ({
  game: 'other',
  rows: ['..', wall + wall],
  legend: [
    { symbol: '.', name: 'air', solid: false, role: 'empty' },
    { symbol: wall, name: 'rock', solid: true, role: 'ground' },
  ],
});

test.each([
  ['a.tmx', 'a.tiles.png'],
  ['b.ldtk', 'b.tiles.png'],
  ['c.txt', 'c.legend.json'],
])('%s replaces the %s of an earlier export, but not that of somebody else', async (name, side) => {
  await writeLevelFile(scratch(name), ownGame('#'));
  const earlier = readFileSync(scratch(side));
  await writeLevelFile(scratch(name), name === 'c.txt' ? ownGame('~') : SMALL_LEVEL);
  expect(readFileSync(scratch(side))).not.toEqual(earlier);

  const exported = readFileSync(scratch(name));
  for (const theirs of ['', 'null', '{"tiles": {}}', 'my own']) {
    writeFileSync(scratch(side), theirs);
    await expect(writeLevelFile(scratch(name), ownGame('#'))).rejects.toThrow(`${side}: the export needs this name`);
    expect([readFileSync(scratch(side), 'utf8'), readFileSync(scratch(name))]).toEqual([theirs, exported]);
  }
});

test("a side file that was edited is the user's, and one whose line ends were changed is not", async () => {
  await writeLevelFile(scratch('d.tmx'), SMALL_LEVEL);
  const picture = decode(readFileSync(scratch('d.tiles.png')), { checkCrc: true });
  picture.data[0] ^= 1;
  writeFileSync(scratch('d.tiles.png'), encodePng(picture));
  await expect(writeLevelFile(scratch('d.tmx'), SMALL_LEVEL)).rejects.toThrow('d.tiles.png');

  await writeLevelFile(scratch('e.txt'), ownGame('~'));
  const legend = readFileSync(scratch('e.legend.json'), 'utf8');
  writeFileSync(scratch('e.legend.json'), legend.replaceAll('\n', '\r\n'));
  await writeLevelFile(scratch('e.txt'), ownGame('~'));
  expect(await readLevelFile(scratch('e.txt'))).toMatchObject(ownGame('~'));
  writeFileSync(scratch('e.legend.json'), legend.replace('rock', 'granite'));
  await expect(writeLevelFile(scratch('e.txt'), ownGame('~'))).rejects.toThrow('e.legend.json');
});

test('a command names the file in its way and writes nothing', async () => {
  await writeLevelFile(scratch('f.txt'), SMALL_LEVEL);
  writeFileSync(scratch('f.tiles.png'), 'my own');
  const { status, stderr } = await tilesong(['convert', 'f.txt', 'f.tmx'], { cwd: scratch() });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^tilesong: f.tiles.png: .*\n$/)]);
  expect(existsSync(scratch('f.tmx'))).toBe(false);
});
