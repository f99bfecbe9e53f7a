import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { mappingsFromRules } from '../../../src/shared/formats/editors/tile-mapping.ts';
import { foreignTileSetsIn } from '../../../src/shared/formats/read-level.ts';
import { TILE_SETS } from '../../../src/shared/level/tile-sets.ts';
import { describeWithShared, sharedPath } from '../../support/outside-data.ts';
import { exportedFiles, readFiles, SMALL_LEVEL, sourceOf } from '../../support/sources.ts';

const projectOf = (level, name = 'a.ldtk') => JSON.parse(exportedFiles(level, name)[name]);
const levelOf = (game) => ({ game, rows: [TILE_SETS[game].tiles.map(({ symbol }) => symbol).join('')] });

/** The values of every field, at any depth, whose name matches. */
function valuesAt(json, pattern) {
  if (typeof json !== 'object' || json === null) return [];
  return Object.entries(json).flatMap(([key, value]) => (pattern.test(key) ? [value] : valuesAt(value, pattern)));
}

describeWithShared("LDtk's schema", () => {
  test('accepts the export of every game', () => {
    const { $schema, ...schema } = JSON.parse(readFileSync(sharedPath('reference', 'ldtk-schema.json'), 'utf8'));
    const validate = new Ajv({ strict: false }).compile(schema);
    for (const level of [SMALL_LEVEL, ...Object.keys(TILE_SETS).map(levelOf)]) {
      validate(projectOf(level));
      expect(validate.errors).toBeNull();
    }
  });
});

test('no uid dangles or repeats, and every iid is a UUID of its own', () => {
  const project = projectOf(SMALL_LEVEL, '1 côte.ldtk');
  const { defs, levels } = project;
  const uids = valuesAt(project, /^uid$/);
  expect(new Set(uids).size).toBe(uids.length);
  expect(project.nextUid).toBeGreaterThan(Math.max(...uids));
  const expectAmong = (references, targets) => {
    expect(references.length).toBeGreaterThan(0);
    expect(references.filter((uid) => uid !== null && !targets.some((target) => target.uid === uid))).toEqual([]);
  };
  expectAmong(valuesAt(project, /tileset(Def)?Uid$/i), defs.tilesets);
  expectAmong(valuesAt(project, /layerDefUid$/i), defs.layers);
  expectAmong(valuesAt(project, /^levelId$/), levels);
  expectAmong(valuesAt(project, /^defUid$/), [...defs.entities, ...defs.entities[0].fieldDefs]);
  const iids = valuesAt(project, /iid$/i);
  expect(new Set(iids.filter((iid) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(iid))).size).toBe(iids.length);
  expect(levels[0].identifier).toBe('Level_1_cote');
});

test('each drawn tile belongs to a rule that matches its cell, so LDtk draws the same when it runs them', () => {
  const { defs, levels } = projectOf({ game: 'mario', rows: ['--X-SS', 'XXX-SS', 'XXX-oE'] });
  const { intGridCsv, autoLayerTiles, __cWid: width, __cHei: height } = levels[0].layerInstances[1];
  const rules = valuesAt(defs, /^rules$/).flat();
  const matches = ({ pattern, size, outOfBoundsValue }, at) =>
    pattern.every((wanted, index) => {
      const x = (at % width) + (index % size) - (size >> 1);
      const y = Math.floor(at / width) + Math.floor(index / size) - (size >> 1);
      const value = x < 0 || y < 0 || x >= width || y >= height ? outOfBoundsValue : intGridCsv[y * width + x];
      return wanted === 0 || (wanted > 0 ? value === wanted : value !== -wanted);
    });
  expect(intGridCsv).toHaveLength(18);
  expect(autoLayerTiles).toHaveLength(13);
  for (const { d, t, px } of autoLayerTiles) {
    expect(d[1]).toBe(px[0] / 16 + (px[1] / 16) * width);
    const rule = rules.find((each) => matches(each, d[1]));
    expect([rule.uid, rule.tileRectsIds.flat().includes(t)]).toEqual([d[0], true]);
  }
});

test('a level is found in its own file and in any world', async () => {
  const project = projectOf(SMALL_LEVEL);
  const [level] = project.levels;
  const head = { ...level, identifier: 'Cave', layerInstances: null, externalRelPath: 'a/Cave.ldtkl' };
  const other = projectOf({ game: 'mario', rows: ['XX'] }).levels[0];
  const files = {
    'a.ldtk': { ...project, levels: [], worlds: [{ levels: [other] }, { levels: [head] }] },
    'a/Cave.ldtkl': level,
  };
  expect(await readFiles(files)).toMatchObject({ rows: ['XX'], notes: [expect.stringContaining('"Cave"')] });
  expect((await readFiles(files, { level: 'Cave' })).rows).toEqual(SMALL_LEVEL.rows);
  await expect(readFiles(files, { level: 'Moon' })).rejects.toThrow('there are "a", "Cave"');
  await expect(readFiles({ 'Cave.ldtkl': level })).rejects.toThrow("open the project's .ldtk file");
});

test("other people's values, tiles and entities are mapped", async () => {
  const layer = (__identifier, __type, more) => ({
    __identifier,
    __type,
    __cWid: 3,
    __cHei: 2,
    __gridSize: 8,
    layerDefUid: 1,
    ...more,
  });
  const layerInstances = [
    layer('Actors', 'Entities', {
      entityInstances: [{ __identifier: 'Mob', __pivot: [0.5, 1], px: [12, 8], width: 8, height: 14 }],
    }),
    layer('Props', 'Tiles', { __tilesetDefUid: 2, gridTiles: [{ px: [16, 0], t: 5, f: 1 }] }),
    layer('Shadows', 'AutoLayer'),
    layer('Walls', 'IntGrid', { intGridCsv: [0, 0, 0, 1, 1, 2] }),
  ];
  const defs = {
    layers: [{ uid: 1, intGridValues: [{ value: 1, identifier: 'dirt' }] }],
    tilesets: [
      {
        uid: 2,
        identifier: 'Forest',
        relPath: 'forest.png',
        tileGridSize: 8,
        __cWid: 4,
        customData: [{ tileId: 5, data: 'shiny' }],
      },
    ],
  };
  const files = { 'a.ldtk': { defs, levels: [{ identifier: 'One', pxWid: 24, pxHei: 16, layerInstances }] } };
  const mappings = mappingsFromRules(
    ['dirt=X', 'Walls:2=S', 'Forest:5=o', 'Mob=E'],
    await foreignTileSetsIn(sourceOf(files)),
  );
  expect((await readFiles(files, { mappings: async () => mappings })).rows).toEqual(['-Eo', 'XXS']);
  layerInstances[3].intGridCsv.pop();
  await expect(readFiles(files)).rejects.toThrow('holds 5 values for its 6 cells');
});
