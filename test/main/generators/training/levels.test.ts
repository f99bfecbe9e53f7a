import { writeLevelFile } from '../../../../src/main/files/level-files.ts';
import { readLevelFolder } from '../../../../src/main/files/level-folder.ts';
import { gameNameFor, ownGameOf, surveyOwnGame } from '../../../../src/main/generators/maps/corpus/own-game.ts';
import { readCorpus, surveyPlatformers } from '../../../../src/main/generators/segments/corpus.ts';
import { countPatterns } from '../../../../src/main/generators/segments/fun.ts';
import { stripOf } from '../../../../src/main/generators/segments/strip.ts';
import { strayingFrom } from '../../../../src/main/generators/segments/style.ts';
import { cautionAbout } from '../../../../src/main/generators/training/cautions.ts';
import { gameNameSchema } from '../../../../src/shared/maps/games.ts';
import { Random } from '../../../../src/shared/random.ts';
import { packNameFor, packNameSchema } from '../../../../src/shared/training/packs.ts';
import { sideRoom } from '../../../support/maps.ts';
import { folderWith, ownLevel, THREE_LEVELS } from '../../../support/own-levels.ts';
import { flat, wall } from '../../../support/platformer-levels.ts';
import { scratchFolder } from '../../../support/scratch.ts';

const scratch = scratchFolder();
const folder = (name, files) => folderWith(scratch(name), files);
const respelt = (text) => text.replaceAll('-', ' ').replaceAll('X', '█').replaceAll('E', '~');

test('the survey counts what it can use, and gives a cause for each file that it cannot', async () => {
  const files = {
    ...THREE_LEVELS,
    'world 2/1.txt': ownLevel(4, 60),
    'small.txt': flat(20).join('\n'),
    'ragged.txt': ownLevel(5).replace('-', ''),
    'dungeon.txt': Array(32).fill('WWFFFFFFFWW').join('\n'),
    'cover.png': 'x',
    '.DS_Store': 'x',
  };
  const { used, skipped, tiles, problem } = surveyPlatformers(await readLevelFolder(folder('mixed', files)), {});
  expect(used.map(({ pieces }) => pieces)).toEqual([4, 4, 4, 2]);
  expect(skipped).toEqual([
    expect.stringMatching(/dungeon\.txt: a level of zelda/),
    expect.stringMatching(/small\.txt: narrower than a segment/),
    expect.stringMatching(/ragged\.txt: row 0/),
    expect.stringMatching(/cover\.png: not a format/),
  ]);
  expect([tiles.filter(({ known }) => !known), problem]).toEqual([[], undefined]);
});

test.each([
  ['plain', (text) => text],
  ['CRLF under a title', (text) => `World one\r\n${text.replaceAll('\n', '\r\n')}\r\n`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('symbols of any kind, once they have roles, give the same levels: %s', async (name, written) => {
  const own = folder(name, { '1.txt': written(respelt(ownLevel(1))) });
  await expect(readCorpus(own)).rejects.toThrow(/1\.txt: row \d+, column \d+: no role was given for " ", "~", "█"/);
  const { tiles } = surveyPlatformers(await readLevelFolder(own), {});
  expect(tiles.map(({ symbol, likely }) => [symbol, likely])).toEqual([
    [' ', 'empty'],
    ['█', 'ground'],
    ['~', undefined],
  ]);
  const { levels } = await readCorpus(own, { ' ': 'empty', '█': 'ground', '~': 'enemy' });
  expect(levels).toEqual([stripOf(ownLevel(1).split('\n'))]);
});

test("a user's symbols that happen to be another game's can still be given roles", async () => {
  const own = folder('lookalike', { '1.txt': ownLevel(1).replaceAll('-', '.').replaceAll('X', '#') });
  await expect(readCorpus(own)).rejects.toThrow(/a level of loderunner/);
  expect((await readCorpus(own, { '.': 'empty' })).levels).toEqual([stripOf(ownLevel(1).split('\n'))]);
});

test('every format counts, and the legends beside exports are no levels', async () => {
  const rows = ownLevel(1).split('\n');
  for (const extension of ['tmx', 'tmj', 'ldtk', 'tilesong'])
    await writeLevelFile(scratch(`formats/a.${extension}`), { game: 'mario', rows });
  const { levels } = await readCorpus(folder('formats', { 'tiles.json': '{"tiles":{"-":["empty"]}}' }));
  expect(levels).toEqual(Array(4).fill(stripOf(rows)));
});

test("a symbol that a game's legend lacks is asked about, and then joins the legend", async () => {
  const legend = JSON.stringify({ tiles: { '-': ['empty'], '#': ['solid', 'ground'] } });
  const own = folder('caves', { 'tiles.json': legend, 'a.txt': sideRoom('#---+----##----#').join('\n') });
  const found = await readLevelFolder(own, { legend: true });
  expect(surveyOwnGame(found, {}).problem).toMatch(/a\.txt.*no role was given for "\+"/);
  const { game, segments } = ownGameOf(found, { roles: { '+': 'item' } });
  expect(game.legend.map(({ symbol, role }) => symbol + role)).toEqual(['-empty', '#ground', '+item']);
  expect(segments).toHaveLength(1);
});

test('text in an old code page is refused for that, and not as some other game', async () => {
  const text = ownLevel(1).replaceAll('-', '.').replaceAll('X', '\xdb');
  const own = folder('dos', { '1.txt': Buffer.from(text, 'latin1') });
  await expect(readCorpus(own)).rejects.toThrow(/1\.txt: not Unicode text; save it as UTF-8/);
});

test('levels that would disappoint are pointed out before training', () => {
  const about = (rows) => cautionAbout([stripOf(rows)], new Random(1));
  expect(about(flat(90))).toMatch(/nearly bare/);
  expect(about(flat(90).with(9, 'SSS--'.repeat(18)))).toMatch(/hardly any enemies or gaps/);
  expect(about(ownLevel(1).split('\n'))).toBeUndefined();
});

test('games of different titles never share a name, and a shipped title keeps its own', () => {
  const names = ['洞窟', '森', 'Пещеры', '1942', '1943', 'Höhle', 'Hähle', 'Deep Caves'].map(gameNameFor);
  expect(new Set(names).size).toBe(names.length);
  for (const name of names) expect(gameNameSchema.safeParse(name).success).toBe(true);
  expect(['Kid Icarus', 'Mega Man'].map(gameNameFor)).toEqual(['icarus', 'megaman']);
});

test('a segment is nearer to a style if it brings what the level still lacks', () => {
  const [plain, walled] = [flat(28), wall(5, 28)].map((rows) => stripOf(rows));
  const style = countPatterns(plain, walled);
  const [afterPlain, afterWalls] = [plain, walled].map((strip) => strayingFrom(style, Array(10).fill(strip)));
  expect(afterPlain(walled)).toBeLessThan(Math.min(0, afterPlain(plain)));
  expect(afterWalls(plain)).toBeLessThan(Math.min(0, afterWalls(walled)));
});

test.each(['Hills', '../up', 'a/b', '..', ' .hidden. ', 'CON', '', 'x'.repeat(300), '동굴: "2"?'])(
  '%j becomes a name that a pack can have',
  (text) => {
    expect(packNameSchema.safeParse(packNameFor(text)).success).toBe(true);
    expect(packNameSchema.safeParse(text).success).toBe(['Hills', 'CON'].includes(text));
  },
);
