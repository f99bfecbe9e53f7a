import { cellRect, TILE_SIZE } from '../../../art/atlas.ts';
import type { LevelSegment } from '../../../level/generated-level.ts';
import { widthOf } from '../../../level/rows.ts';
import { deriveSeed, Random } from '../../../random.ts';
import type { Level } from '../../level.ts';
import type { ExportedTileSet } from '../own-tiles.ts';
import { SEGMENT_FIELDS, SEGMENT_TYPE } from '../segment-marks.ts';
import {
  layerDefinition,
  numberFieldDefinition,
  PROJECT_SETTINGS,
  SEGMENT_COLOUR,
  segmentDefinition,
  tileSetDefinition,
} from './definitions.ts';
import { identifierFrom, tileRulesOf } from './tile-rules.ts';

function uuidFrom(random: Random): string {
  const digit = (place: string): string => (place === 'x' ? random.below(16) : 8 + random.below(4)).toString(16);
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, digit);
}

function tilesOf({ rows }: Level, { atlas }: ExportedTileSet, rules: ReturnType<typeof tileRulesOf>) {
  const intGridCsv: number[] = [];
  const autoLayerTiles: object[] = [];
  rows.forEach((text, row) => {
    for (let column = 0; column < text.length; column++) {
      const at = intGridCsv.push(rules.valueBySymbol.get(text[column]) ?? 0) - 1;
      const cell = atlas.cellAt(rows, row, column);
      const rule = rules.ruleByCell.get(cell);
      if (rule === undefined) continue;
      const { x, y } = cellRect(cell);
      autoLayerTiles.push({
        px: [column * TILE_SIZE, row * TILE_SIZE],
        src: [x, y],
        f: 0,
        t: cell,
        d: [rule, at],
        a: 1,
      });
    }
  });
  return { intGridCsv, autoLayerTiles };
}

/** A level as an LDtk project. Its ids come from its contents, so the same level always gives the same file. */
export function ldtkProjectOf(level: Level, tileSet: ExportedTileSet, stem: string): object {
  const random = new Random(deriveSeed(0, stem, ...level.rows));
  let uids = 0;
  const nextUid = (): number => ++uids;
  const [levelUid, tileSetUid, entityUid] = [nextUid(), nextUid(), nextUid()];
  const [columns, rows] = [widthOf(level.rows), level.rows.length];
  const { background } = tileSet.atlas;

  const rules = tileRulesOf(tileSet, tileSetUid, nextUid);
  const { intGridValues, autoRuleGroups } = rules;
  const tileLayer = layerDefinition(nextUid(), 'Tiles', 'IntGrid');
  const segmentLayer = layerDefinition(nextUid(), 'Segments', 'Entities');
  const fields = SEGMENT_FIELDS.map((name) => numberFieldDefinition(nextUid(), name));

  const instanceOf = ({ identifier, type, uid }: typeof tileLayer) => ({
    __identifier: identifier,
    __type: type,
    __cWid: columns,
    __cHei: rows,
    __gridSize: TILE_SIZE,
    __opacity: 1,
    __pxTotalOffsetX: 0,
    __pxTotalOffsetY: 0,
    __tilesetDefUid: type === 'IntGrid' ? tileSetUid : null,
    __tilesetRelPath: type === 'IntGrid' ? tileSet.image.name : null,
    iid: uuidFrom(random),
    levelId: levelUid,
    layerDefUid: uid,
    pxOffsetX: 0,
    pxOffsetY: 0,
    visible: true,
    optionalRules: [],
    seed: random.below(9_999_999),
    overrideTilesetUid: null,
    intGridCsv: [],
    autoLayerTiles: [],
    gridTiles: [],
    entityInstances: [],
  });

  const entityOf = (segment: LevelSegment) => ({
    __identifier: SEGMENT_TYPE,
    __grid: [segment.column, 0],
    __pivot: [0, 0],
    __tags: [],
    __tile: null,
    __smartColor: SEGMENT_COLOUR,
    iid: uuidFrom(random),
    width: segment.width * TILE_SIZE,
    height: rows * TILE_SIZE,
    defUid: entityUid,
    px: [segment.column * TILE_SIZE, 0],
    fieldInstances: SEGMENT_FIELDS.map((name, index) => ({
      __identifier: name,
      __type: 'Float',
      __value: segment[name] ?? null,
      __tile: null,
      defUid: fields[index].uid,
      realEditorValues: segment[name] === undefined ? [] : [{ id: 'V_Float', params: [segment[name]] }],
    })),
  });

  return {
    ...PROJECT_SETTINGS,
    iid: uuidFrom(random),
    dummyWorldIid: uuidFrom(random),
    nextUid: nextUid(),
    defaultLevelBgColor: background,
    defs: {
      layers: [segmentLayer, { ...tileLayer, intGridValues, autoRuleGroups, tilesetDefUid: tileSetUid }],
      entities: [segmentDefinition(entityUid, fields)],
      tilesets: [tileSetDefinition(tileSetUid, tileSet)],
      enums: [],
      externalEnums: [],
      levelFields: [],
    },
    levels: [
      {
        identifier: identifierFrom(stem),
        iid: uuidFrom(random),
        uid: levelUid,
        worldX: 0,
        worldY: 0,
        worldDepth: 0,
        pxWid: columns * TILE_SIZE,
        pxHei: rows * TILE_SIZE,
        __bgColor: background,
        __smartColor: background,
        __neighbours: [],
        useAutoIdentifier: false,
        bgPivotX: 0.5,
        bgPivotY: 0.5,
        externalRelPath: null,
        fieldInstances: [],
        layerInstances: [
          { ...instanceOf(segmentLayer), entityInstances: (level.segments ?? []).map(entityOf) },
          { ...instanceOf(tileLayer), ...tilesOf(level, tileSet, rules) },
        ],
      },
    ],
  };
}
