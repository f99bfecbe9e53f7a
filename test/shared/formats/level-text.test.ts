import { readFileSync } from 'node:fs';
import { formatLevelText, parseLevelText } from '../../../src/shared/formats/level-text/parse-level-text.ts';
import { marioAi } from '../../../src/shared/formats/mario-ai.ts';
import { decodeText } from '../../../src/shared/formats/text.ts';
import { vglc } from '../../../src/shared/formats/vglc.ts';
import { corpusLevels } from '../../support/corpus.ts';
import { describeWithShared } from '../../support/outside-data.ts';

const ROWS = ['------------', '---S?S---o--', '-----E---<>-', 'XXXXXXX-XXXX'];
const CLEAN = `${ROWS.join('\n')}\n`;
const read = (data, options) => parseLevelText(decodeText(Buffer.from(data)), 'a.txt', options);
const target = { name: 'a.txt', stem: 'a' };

test.each([
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['a byte-order mark', `\ufeff${CLEAN}`],
  ['UTF-16LE', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16()],
  ['UTF-16 without a mark', Buffer.from(CLEAN, 'utf16le')],
  ['trailing spaces', CLEAN.replaceAll('\n', ' \t\n')],
  ['blank lines around', `\n  \n${CLEAN}\n\n`],
  ['no last newline', CLEAN.trimEnd()],
  ['a title', `World 1-1\n${CLEAN}`],
  ['a title of one word', `Cave\n\n${CLEAN}`],
  ['a title as wide as the level', `My own level\n${CLEAN}`],
  ['a title between dashes', `----- Level one -----\n${CLEAN}`],
  ['a title in Hangul', `동굴\n${CLEAN}`],
  ['a level number', `1-1\n${CLEAN}`],
  ['comments', `# 1\n// 2\n; 3\n${CLEAN}`],
  ['path marks', CLEAN.replace('-----E', 'xxxxxE')],
])('text with %s gives the same level', (_, data) => {
  expect(read(data)).toMatchObject({ rows: ROWS, game: 'mario' });
});

test.each([
  [
    'a short row',
    CLEAN.replace('o--', 'o'),
    'row 1, column 10 (line 2): the row has 10 tiles where the others have 12',
  ],
  ['a short first row', CLEAN.slice(3), 'row 0, column 9'],
  ['a long last row', `${CLEAN.trimEnd()}X`, 'row 3, column 12'],
  ['a blank row inside', CLEAN.replace('\n', '\n\n'), 'row 1, column 0'],
  ['an unknown symbol', `Title\n${CLEAN.replace('E', 'Z')}`, 'row 2, column 5 (line 4): "Z" is not in the Platformer'],
  ['an unknown symbol in the first row', CLEAN.replace('-', 'Z'), 'row 0, column 0'],
  ['a space in the first row', CLEAN.replace('---', '- -'), 'row 0, column 1 (line 1): a space'],
  ['a long dash', CLEAN.replace('E', '—'), 'U+2014'],
  ['only blanks', ' \n\n', 'has no tiles'],
  ['only prose', 'Dear reader, hello.\n', 'no rows of tiles'],
  ['binary data', 'RIFF\0\0\0', 'not text'],
  ['too many lines', '\n'.repeat(2 ** 24 + 1), 'over the limit of 16 MB'],
  ['too many columns', 'X'.repeat(250_001), 'over the limit'],
])('%s is refused', (_, data, message) => {
  expect(() => read(data)).toThrow(message);
});

test('a level of 100,000 columns is read', () => {
  expect(read(`${'-'.repeat(100_000)}\n`.repeat(13) + 'X'.repeat(100_000)).rows).toHaveLength(14);
});

test('the game can be named where the symbols fit several', () => {
  expect(read('--E-\n####\n').game).toBe('mario');
  expect(read('--E-\n####\n', { game: 'metroid' }).game).toBe('metroid');
});

test('Zelda is turned the right way up, and back', () => {
  const level = read('WWD\nWFF\n');
  expect(level).toMatchObject({ game: 'zelda', rows: ['WW', 'WF', 'DF'] });
  expect(formatLevelText(level)).toBe('WWD\nWFF\n');
});

test('Mario AI symbols become VGLC ones, and what changes in play is listed', () => {
  const { data, losses } = vglc.write({ game: 'mario', rows: ['@!-TT-*-t-', 'gkrTT-*-t-'] }, target);
  expect(data).toBe('?Q-<>-B-X-\nEEE[]-b-X-\n');
  expect(losses).toEqual([
    'pipe with plant (4 of T, written as a plain pipe)',
    'green shell (1 of k, written as E)',
    'red shell (1 of r, written as E)',
  ]);
});

test('Mario AI text pads 14 rows to 16, and holds no other game', () => {
  const rows = [...Array(10).fill(ROWS[0]), ...ROWS];
  expect(read(marioAi.write({ game: 'mario', rows }, target).data).rows).toEqual([ROWS[0], ...rows, ROWS[3]]);
  expect(() => marioAi.write({ game: 'zelda', rows: ['WF'] }, target)).toThrow('platformer levels only');
});

describeWithShared('the corpus', () => {
  test('every level is recognised and written back as it was', () => {
    const levels = corpusLevels();
    expect(levels).toHaveLength(235);
    for (const { game, path } of levels) {
      const text = readFileSync(path, 'utf8');
      const level = parseLevelText(text, path);
      expect([path, level.game, level.notes]).toEqual([path, game, []]);
      expect(vglc.write(level, target).data).toBe(`${text.trimEnd()}\n`);
    }
  });
});
