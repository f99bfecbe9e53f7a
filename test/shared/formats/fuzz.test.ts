import { deflateSync } from 'node:zlib';
import { Random } from '../../../src/shared/random.ts';
import { exportedFiles, readFiles, SMALL_LEVEL } from '../../support/sources.ts';

const TRIALS = 250;
const ODD_VALUES = [
  null,
  -1,
  0,
  0.5,
  2 ** 31,
  1e300,
  '',
  'constructor',
  '__proto__',
  'a\nb',
  true,
  [],
  {},
  [null],
  [[]],
];
const textOf = (level, name) => exportedFiles(level, name)[name];
// The smallest tile set, so that most damage falls outside it.
const MAP = { game: 'icarus', rows: ['-T-D', '#H##'], segments: [{ column: 0, width: 4, difficulty: 0 }] };
const packed = `<data encoding="base64" compression="zlib">${deflateSync(Buffer.alloc(32)).toString('base64')}</data>`;

function damageText(text, random) {
  const at = random.below(text.length);
  const words = [...text.matchAll(/\w+/g)];
  const word = random.pick(words);
  const replaced = (other) => text.slice(0, word.index) + other + text.slice(word.index + word[0].length);
  return random.pick([
    () => text.slice(0, at),
    () => text.slice(0, at) + text.slice(at + random.below(40)),
    () => text.slice(0, at) + String.fromCharCode(random.below(300)) + text.slice(at + 1),
    () => replaced(random.pick(ODD_VALUES)),
    () => replaced(random.pick(words)[0]),
  ])();
}

function damageJson(value, random) {
  const keys = typeof value === 'object' && value !== null ? Object.keys(value) : [];
  if (keys.length === 0 || random.chance(0.1)) return random.pick([undefined, ...ODD_VALUES]);
  const nested = keys.filter((key) => typeof value[key] === 'object');
  const key = random.pick(nested.length > 0 && random.chance(0.6) ? nested : keys);
  return Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: damageJson(value[key], random) });
}

test.each([
  ['a.txt', textOf(SMALL_LEVEL, 'a.txt')],
  ['a.json', textOf(SMALL_LEVEL, 'a.json')],
  ['a.tilesong', textOf(SMALL_LEVEL, 'a.tilesong')],
  ['map.tilesong', textOf(MAP, 'a.tilesong')],
  ['a.tmx', textOf(MAP, 'a.tmx').replace(/<wangsets>.*<\/wangsets>/s, '')],
  ['zlib.tmx', `<map width="4" height="2" tilewidth="8" tileheight="8"><group><layer>${packed}</layer></group></map>`],
  ['a.tmj', textOf(MAP, 'a.tmj')],
  ['a.ldtk', textOf(MAP, 'a.ldtk')],
])('a damaged %s gives a level or one clear line', async (name, text) => {
  const random = new Random(7);
  const json = text.startsWith('{') && JSON.parse(text);
  let refused = 0;
  for (let trial = 0; trial < TRIALS; trial++) {
    const damaged = json && trial % 3 ? (JSON.stringify(damageJson(json, random)) ?? '') : damageText(text, random);
    const result = await readFiles({ [name]: damaged }).catch((error) => error);
    if (result.rows) expect(new Set(result.rows.map((row) => row.length)).size).toBe(1);
    else {
      expect(`${result.name} ${result.message}`).toMatch(new RegExp(`^InputError ${name}: .+$`));
      refused++;
    }
  }
  expect(refused).toBeGreaterThan(0);
});
