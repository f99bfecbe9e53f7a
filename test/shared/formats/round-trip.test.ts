import { readFileSync } from 'node:fs';
import { parseLegend } from '../../../src/shared/formats/legend.ts';
import { GAMES } from '../../../src/shared/level/tile-set.ts';
import { blendSymbols, TILE_SETS } from '../../../src/shared/level/tile-sets.ts';
import { corpusLevels } from '../../support/corpus.ts';
import { describeWithShared } from '../../support/outside-data.ts';
import { exportedFiles, readFiles, SMALL_LEVEL, sourceOf } from '../../support/sources.ts';

const NAMES = ['a.tilesong', 'a.tmx', 'a.tmj', 'a.ldtk'];
const throughFile = (level, name) => readFiles(exportedFiles(level, name));

describe.each([...NAMES, 'a.json', 'a.txt'])('%s', (name) => {
  test.each(Object.keys(TILE_SETS))('keeps every symbol of %s', async (game) => {
    const symbols = TILE_SETS[game].tiles.map(({ symbol }) => symbol);
    const level = { game, rows: [symbols.join(''), symbols.toReversed().join('')] };
    expect(await throughFile(level, name)).toMatchObject(level);
  });

  test('keeps a game that only a legend describes, whatever its tiles are called', async () => {
    const tiles = {
      '&': ['solid', '<b>"wall" & $& more</b>'],
      _: ['passable', 'empty'],
      x: ['damaging'],
      '"': ['ladder'],
    };
    const level = { ...parseLegend(sourceOf({ 'legend.json': { tiles } })), rows: ['_x_"', '&&&&'] };
    expect(level.legend.map(({ role }) => role)).toEqual(['empty', 'ground', 'hazard', 'ladder']);
    expect(await throughFile(level, name)).toMatchObject(level);
  });
});

test.each(['a.tmx', 'a.tmj', 'a.ldtk', 'a.json'])('%s keeps the segments and their timing', async (name) => {
  expect((await throughFile(SMALL_LEVEL, name)).segments).toEqual(SMALL_LEVEL.segments);
});

test.each([...NAMES, 'a.json'])('%s is known by its contents under another name, and in UTF-16', async (name) => {
  const text = exportedFiles(SMALL_LEVEL, name)[name];
  for (const files of [{ 'b.json': text }, { 'b.txt': text }, { [name]: Buffer.from(`\ufeff${text}`, 'utf16le') }]) {
    expect((await readFiles(files)).rows).toEqual(SMALL_LEVEL.rows);
  }
});

test.each([...NAMES, 'a.json'])('%s of one game is never read as another', async (name) => {
  const files = exportedFiles({ game: 'zelda', rows: ['FB', 'DS'] }, name);
  await expect(readFiles(files, { game: 'mario' })).rejects.toThrow('in the Zelda tile set, not the Platformer one');
});

test('a blend has a symbol of its own for every tile of every game but empty and void', () => {
  const symbols = GAMES.flatMap((game) => [...blendSymbols(game).values()]).filter((symbol) => !'-@'.includes(symbol));
  expect(new Set(symbols).size).toBe(symbols.length);
  for (const game of GAMES) {
    expect(blendSymbols(game).size).toBe(game === 'mario' ? 13 : TILE_SETS[game].tiles.length);
    for (const [own, symbol] of blendSymbols(game)) {
      expect(TILE_SETS.blend.bySymbol.get(symbol).role).toBe(TILE_SETS[game].bySymbol.get(own).role);
    }
  }
});

test('a map becomes a project of rooms, which keeps its locks', async () => {
  const room = [
    'W'.repeat(16),
    'WWWWWWWDDWWWWWWW',
    ...Array(7).fill(`WW${'F'.repeat(12)}WW`),
    ...Array(2).fill('W'.repeat(16)),
  ];
  const level = await throughFile({ game: 'zelda', rows: room.map((row) => '-'.repeat(16) + row) }, 'a.tilesong');
  expect(level.document.rooms).toEqual([{ row: 0, column: 1, open: 'U', locked: false }]);
  level.document.rooms[0].locked = true;
  expect((await throughFile(level, 'b.tilesong')).document).toEqual(level.document);
});

describeWithShared('the corpus', () => {
  test.each(NAMES)('every level survives %s, tile for tile', async (name) => {
    for (const { game, path } of corpusLevels()) {
      const text = readFileSync(path, 'utf8');
      const back = await throughFile(await readFiles({ [path]: text }), name);
      expect([path, back.game, exportedFiles(back, 'b.txt')['b.txt']]).toEqual([path, game, `${text.trimEnd()}\n`]);
    }
  });
});
