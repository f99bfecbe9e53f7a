import { mkdirSync, writeFileSync } from 'node:fs';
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
