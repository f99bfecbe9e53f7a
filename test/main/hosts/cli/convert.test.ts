import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { deflateSync, gzipSync } from 'node:zlib';
import { decode } from 'fast-png';
import { readLevelFile, writeLevelFile } from '../../../../src/main/files/level-files.ts';
import { TILE_SETS } from '../../../../src/shared/level/tile-sets.ts';
import { tilesong, tilesongJson } from '../../../support/cli.ts';
import { describeNeeding, programPath } from '../../../support/outside-data.ts';
import { scratchFolder } from '../../../support/scratch.ts';
import { exportedFiles, SMALL_LEVEL, storedZstd } from '../../../support/sources.ts';

const scratch = scratchFolder();
const env = {
  ...process.env,
  TILESONG_DATA: scratch('data'),
  QT_QPA_PLATFORM: 'offscreen',
  XDG_CONFIG_HOME: scratch('config'),
};
const options = { cwd: scratch(), env };
const convert = (...args) => tilesongJson(['convert', ...args], options);
const textAt = (name) => readFileSync(scratch(name), 'utf8');
const FLAT = `${`${'-'.repeat(40)}\n`.repeat(13)}${'X'.repeat(20)}--${'X'.repeat(18)}\n`;
writeFileSync(scratch('flat.txt'), FLAT);

test('text goes to a Tiled map with its image, and back', async () => {
  expect(await convert('flat.txt', 'flat.tmx')).toEqual({
    losses: [],
    files: ['flat.tmx', 'flat.tiles.png'],
    game: 'mario',
    notes: [],
  });
  await convert('flat.tmx', 'back.out', '--to', 'vglc');
  expect(textAt('back.out')).toBe(FLAT);
});

test("a timing sheet of an untimed level follows a player's run", async () => {
  await convert('flat.txt', 'flat.csv');
  const [header, ...lines] = textAt('flat.csv')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  expect(header).toEqual(['seconds', 'column', 'segment', 'difficulty', 'target', 'enemies', 'gap']);
  expect(lines.filter((line) => line[6] === '1').map((line) => line[1])).toEqual(['20', '21']);
  expect(lines[28][2]).toBe('2');
  const seconds = lines.map(([time]) => Number(time));
  expect(seconds).toEqual(seconds.toSorted((first, second) => first - second));
  expect(Math.abs(seconds[28] - 5.5)).toBeLessThan(1.5);
});

test('a foreign tile set is mapped once and remembered', async () => {
  const mapOf = (data) => ({
    width: 2,
    height: 1,
    tilewidth: 8,
    tileheight: 8,
    tilesets: [{ firstgid: 1, name: 'Cave', image: 'cave.png' }],
    layers: [{ type: 'tilelayer', data }],
  });
  writeFileSync(scratch('one.tmj'), JSON.stringify(mapOf([1, 2])));
  writeFileSync(scratch('two.tmj'), JSON.stringify(mapOf([2, 0])));
  const refused = await tilesong(['convert', 'one.tmj', 'one.txt'], options);
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringMatching(/^tilesong: one\.tmj: .*--map\n$/) });
  expect(existsSync(scratch('one.txt'))).toBe(false);
  expect((await convert('one.tmj', '--list-tiles')).tileSets[0].tiles).toHaveLength(2);
  await convert('one.tmj', 'one.txt', '--game', 'loderunner', '--map', '0=b', '--map', '1=G');
  expect((await convert('two.tmj', 'two.txt')).game).toBe('loderunner');
  expect([textAt('one.txt'), textAt('two.txt')]).toEqual(['bG\n', 'G.\n']);
});

describeNeeding('tiled', programPath('tiled'), 'Tiled itself', () => {
  const run = (program, ...args) => execFileSync(program, args, { ...options, stdio: 'pipe' });
  const symbols = TILE_SETS.mario.tiles.map(({ symbol }) => symbol).join('');
  const level = { game: 'mario', rows: ['-'.repeat(symbols.length), symbols, 'X'.repeat(symbols.length)] };

  test.each(['tmx', 'tmj'])('finds the image of a moved %s export, and keeps its segments', async (extension) => {
    const name = `côte & 동굴 #1.${extension}`;
    mkdirSync(scratch('made'));
    await writeLevelFile(scratch('made', name), SMALL_LEVEL);
    renameSync(scratch('made'), scratch(extension));
    run('tmxrasterizer', '--hide-layer', 'Segments', scratch(extension, name), 'drawn.png');
    await writeLevelFile(scratch('ours.png'), SMALL_LEVEL);
    const bottomLeft = (file) => decode(readFileSync(scratch(file))).data.slice(-12 * 16 * 4, -5 * 16 * 4 - 8);
    expect(bottomLeft('drawn.png')).toEqual(bottomLeft('ours.png'));
    run('tiled', '--export-map', 'tmx', scratch(extension, name), 'again.tmx');
    expect(await readLevelFile(scratch('again.tmx'))).toMatchObject(SMALL_LEVEL);
  });

  // Tiled writes a map in the encoding that it read it in.
  const base64 = (compression, pack) => (gids) =>
    `<data encoding="base64" ${compression && `compression="${compression}"`}>${pack(Buffer.from(Uint32Array.from(gids).buffer)).toString('base64')}</data>`;
  test.each([
    ['csv', (gids) => `<data encoding="csv">${gids}</data>`],
    ['tile gid', (gids) => `<data>${gids.map((gid) => `<tile gid="${gid}"/>`).join('')}</data>`],
    ['base64', base64('', (bytes) => bytes)],
    ['gzip', base64('gzip', gzipSync)],
    ['zlib', base64('zlib', deflateSync)],
    ['zstd', base64('zstd', storedZstd)],
  ])('writes our export as %s, finite and infinite, and we read it', async (encoding, dataOf) => {
    const ours = exportedFiles(level, 'a.tmx')['a.tmx'].replace(/<data.*?>(.*)<\/data>/s, (_, csv) =>
      dataOf(csv.split(',').map(Number)),
    );
    await writeLevelFile(scratch('a.tmx'), level);
    for (const infinite of [0, 1]) {
      writeFileSync(scratch('a.tmx'), ours.replace('infinite="0"', `infinite="${infinite}"`));
      for (const format of ['tmx', 'json']) {
        run('tiled', '--export-map', format, 'a.tmx', `b.${format}`);
        expect(await readLevelFile(scratch(`b.${format}`))).toMatchObject(level);
      }
      expect(textAt('b.tmx')).toContain(encoding);
      expect(textAt('b.tmx').includes('<chunk')).toBe(infinite === 1);
    }
  });
});
