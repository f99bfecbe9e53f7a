import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { checkLevelOutput, readLevelFile, writeLevelFile } from '../../../src/main/files/level-files.ts';
import { scratchFolder } from '../../support/scratch.ts';

const scratch = scratchFolder();
const LEVEL = {
  game: 'mario',
  rows: ['--k-', 'XXXX'],
  segments: [{ column: 0, width: 4, difficulty: 0.25, target: 0.2, startSeconds: 0, endSeconds: 1.5 }],
  buttons: ['R', 'RJ'],
};

test('the extension picks the format, in either case, and folders are made', async () => {
  expect((await writeLevelFile(scratch('new', 'a.JSON'), LEVEL)).losses).toEqual([]);
  expect(await readLevelFile(scratch('new', 'a.JSON'))).toEqual(LEVEL);
  expect((await writeLevelFile(scratch('a.txt'), LEVEL)).losses).toHaveLength(2);
  expect((await readLevelFile(scratch('a.txt'))).rows).toEqual(LEVEL.rows);
});

test('a bad output is refused in advance', async () => {
  mkdirSync(scratch('folder.txt'));
  writeFileSync(scratch('file'), '');
  await expect(checkLevelOutput(scratch('a.doc'))).rejects.toThrow(/a\.doc: .*\.txt/);
  await expect(checkLevelOutput(scratch('a.txt'), 'word')).rejects.toThrow('no format is called "word"');
  await expect(checkLevelOutput(scratch('folder.txt'))).rejects.toThrow('is a folder');
  await expect(checkLevelOutput(scratch('file', 'a.txt'))).rejects.toThrow('not a folder');
  await expect(checkLevelOutput(scratch('a.doc'), 'vglc')).resolves.toMatchObject({ id: 'vglc' });
});

test('a project keeps how its level was made, with a relative path to the song', async () => {
  const curve = { unitSeconds: 0.5, durationSeconds: 1, difficulty: [0.1, 0.4] };
  const made = { songPath: scratch('songs', 'a.ogg'), curve, seed: 42, player: 'expert', method: 'paper' };
  await writeLevelFile(scratch('levels', 'a.tilesong'), { ...LEVEL, ...made });
  expect(readFileSync(scratch('levels', 'a.tilesong'), 'utf8')).toContain('"../songs/a.ogg"');
  expect(await readLevelFile(scratch('levels', 'a.tilesong'))).toMatchObject({ rows: LEVEL.rows, ...made });
});

test("new tiles go under a project's locks and pins, and an export says that it drops them", async () => {
  await writeLevelFile(scratch('a.tilesong'), LEVEL);
  const level = await readLevelFile(scratch('a.tilesong'));
  const claimed = { locked: true, pins: [{ row: 1, column: 2 }] };
  Object.assign(level.document.segments[0], claimed);
  const rows = ['o---', 'XXXX'];
  await writeLevelFile(scratch('b.tilesong'), { ...level, rows });
  expect((await readLevelFile(scratch('b.tilesong'))).document.segments).toEqual([{ ...claimed, rows }]);
  expect((await writeLevelFile(scratch('b.tmx'), level)).losses).toEqual(['the locks', 'the pins']);
});

test('a map whose tile set is no ordinary file is refused', async () => {
  writeFileSync(
    scratch('c.tmx'),
    '<map width="1" height="1" tilewidth="8" tileheight="8"><tileset firstgid="1" source="."/></map>',
  );
  await expect(readLevelFile(scratch('c.tmx'))).rejects.toThrow('c.tmx: it needs the file "."');
});
