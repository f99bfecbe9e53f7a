import { deflateSync, gzipSync } from 'node:zlib';
import { mappingsFromRules } from '../../../src/shared/formats/editors/tile-mapping.ts';
import { foreignTileSetsIn } from '../../../src/shared/formats/read-level.ts';
import { exportedFiles, readFiles, SMALL_LEVEL, sourceOf, storedZstd, ZSTD_HEADER } from '../../support/sources.ts';

const labelled = (id, symbol) =>
  `<tile id="${id}"><properties><property name="symbol" value="${symbol}"/><property name="name" value=""/>` +
  '<property name="solid" type="bool" value="true"/><property name="role" value="block"/>' +
  '<property name="game" value="mario"/></properties></tile>';
const OURS = `<tileset firstgid="1" name="ours" tilecount="3">${[...'XSo'].map((each, id) => labelled(id, each)).join('')}</tileset>`;
const mapOf = (inside, attributes = 'width="3" height="2"') =>
  `<map ${attributes} tilewidth="16" tileheight="16">${inside}</map>`;
const layerOf = (data, attributes = '') => `<layer name="L" width="3" height="2" ${attributes}>${data}</layer>`;
const csv = (gids) => `<data encoding="csv">${gids}</data>`;
const base64 = (bytes, compression = '') =>
  `<data encoding="base64" compression="${compression}">\n  ${Buffer.from(bytes).toString('base64')}\n</data>`;
const read = (inside, attributes) => readFiles({ 'a.tmx': mapOf(OURS + inside, attributes) });

const GIDS = [0, 3, 0, 1, 1, 2];
const BYTES = Buffer.from(Uint32Array.from(GIDS).buffer);
const ROWS = ['-o-', 'XXS'];
const zeroBlock = (last) => Buffer.from([2 | Number(last), 0, 0x10, 0]);

test.each([
  ['CSV', csv(GIDS)],
  [
    'one element for each tile',
    `<data>${GIDS.map((gid) => (gid ? `<tile gid="${gid}"/>` : '<tile/>')).join('')}</data>`,
  ],
  ['base64', base64(BYTES)],
  ['gzip', base64(gzipSync(BYTES), 'gzip')],
  ['zlib', base64(deflateSync(BYTES), 'zlib')],
  ['zstd', base64(storedZstd(BYTES), 'zstd')],
  ['flipped tiles', csv([0x80000000, 0x80000003, 0, 0x40000001, 0x20000001, 0xf0000002])],
])('layer data as %s is read', async (_, data) => {
  expect((await read(layerOf(data))).rows).toEqual(ROWS);
});

test('groups pass on their offset and visibility, and higher layers cover lower ones', async () => {
  const moved = `<group offsetx="16"><group offsetx="16">${layerOf(csv([2, 2, 0, 3, 0, 0]))}</group></group>`;
  const hidden = `<group visible="0">${layerOf(csv([1, 1, 1, 1, 1, 1]))}</group>`;
  const objects =
    '<objectgroup name="O"><object gid="2" x="0" y="16" width="16" height="16"/><object x="1" y="1"/></objectgroup>';
  const { rows, notes } = await read(layerOf(csv(GIDS)) + moved + hidden + objects);
  expect(rows).toEqual(['SoS', 'XXo']);
  expect(notes.join(' ')).toMatch(/"L" is hidden.*layer "O".*higher layer.*outside the map/);
});

test.each([
  [0, 0],
  [-16, -32],
])('an infinite map with chunks from %d, %d keeps its sky', async (x, y) => {
  const chunk = (left, gids) => `<chunk x="${left}" y="${y}" width="2" height="3">${gids}</chunk>`;
  const data = csv(chunk(x + 2, [0, 0, 2, 0, 0, 0]) + chunk(x, [0, 0, 1, 1, 0, 0]));
  expect((await read(layerOf(data), 'infinite="1" width="3" height="2"')).rows).toEqual(['---', 'XXS']);
});

test("other people's tile sets, embedded or external, are listed and then mapped", async () => {
  const files = {
    'a.tmx': mapOf(
      `<tileset firstgid="20" source="sets/things.tsj"/><tileset firstgid="10" source="sets/cave.tsx"/>${OURS}` +
        layerOf(csv([3, 27, 0, 15, 15, 10])),
    ),
    'sets/cave.tsx':
      '<tileset name="Cave" tilewidth="8" tileheight="8" columns="4" spacing="1" tilecount="8"><image source="cave.png"/></tileset>',
    'sets/things.tsj': { name: 'Things', tilecount: 1, tiles: [{ id: 7, class: 'Bat', image: 'bat.png' }] },
  };
  await expect(readFiles(files)).rejects.toThrow('"Things" has tiles that are not mapped to ours yet (7)');
  const tileSets = await foreignTileSetsIn(sourceOf(files));
  expect(tileSets).toMatchObject([
    { name: 'Things', tiles: [{ id: '7', label: 'Bat', count: 1, image: { path: 'sets/bat.png' } }] },
    {
      key: 'Cave (cave.png)',
      tiles: [{ id: '5', count: 2, image: { path: 'sets/cave.png', area: { x: 9, y: 9 } } }, { id: '0' }],
    },
  ]);
  const mappings = mappingsFromRules(['Bat=E', 'Cave:*=S', 'Cave:1,4-6=X'], tileSets);
  expect((await readFiles(files, { mappings: async () => mappings })).rows).toEqual(['oE-', 'XXS']);
  for (const rule of ['1', 'Moon:1=X', '1=Z', 'Cat=E', '5-1=X']) {
    expect(() => mappingsFromRules([rule], tileSets)).toThrow(`--map ${rule}: `);
  }
});

test.each([
  ['short data', layerOf(csv([1, 1])), 'holds 2 of its 6 tiles'],
  ['short zstd data', layerOf(base64(storedZstd(BYTES.subarray(4)), 'zstd')), 'holds 5 of its 6 tiles'],
  ['a word among the numbers', layerOf(csv('1,1,one,1,1,1')), 'entry 2'],
  ['a tile past its tile set', layerOf(csv([1, 1, 1, 1, 1, 4])), 'tile 4 is in none'],
  ['a missing tile set', '<tileset firstgid="9" source="gone.tsx"/>', 'gone.tsx'],
  ['an unknown compression', layerOf(base64(BYTES, 'lzma')), 'unknown compression'],
  ['gzip data that unpacks to 50 MB', layerOf(base64(gzipSync(Buffer.alloc(5e7)), 'gzip')), 'more than its 6 tiles'],
  [
    'zstd data that unpacks to 6 GB',
    layerOf(base64(Buffer.concat([ZSTD_HEADER, ...Array(5e4).fill(zeroBlock(false)), zeroBlock(true)]), 'zstd')),
    'its data',
  ],
  ['a layer that claims a huge size', `<layer width="90000" height="9000">${csv(1)}</layer>`, 'over the limit'],
  ['groups without end', '<group>'.repeat(100) + '</group>'.repeat(100), 'nested more than 64'],
  ['elements without end', '<a>'.repeat(1e5), 'not valid XML'],
  ['an entity', '&bomb;', 'not valid XML'],
])('%s is refused', async (_, inside, message) => {
  await expect(read(inside)).rejects.toThrow(message);
});

test('a small map that claims a huge size is refused', async () => {
  await expect(read('', 'width="100000" height="100000"')).rejects.toThrow('over the limit');
  const far = [0, 2 ** 30].map((x) => `<chunk x="${x}" y="0" width="1" height="1">1</chunk>`).join('');
  await expect(read(layerOf(csv(far)), 'infinite="1" width="3" height="2"')).rejects.toThrow('over the limit');
});

test('a name with markup in it stays text', async () => {
  const files = exportedFiles(SMALL_LEVEL, '"><a & b.tmx');
  expect(Object.values(files)[0]).toContain('source="&quot;&gt;&lt;a &amp; b.tiles.png"');
  expect((await readFiles(files)).rows).toEqual(SMALL_LEVEL.rows);
});
