import { ATLAS_COLUMNS, TILE_SIZE } from '../../../art/atlas.ts';
import type { ExportedTileSet } from '../own-tiles.ts';
import { SEGMENT_TYPE } from '../segment-marks.ts';
import { identifierFrom } from './tile-rules.ts';

// LDtk's editor needs every one of these fields, although importers read few of them.

export const SEGMENT_COLOUR = '#B858D4';

export function layerDefinition(uid: number, identifier: string, type: 'IntGrid' | 'Entities') {
  return {
    __type: type,
    identifier,
    type,
    uid,
    gridSize: TILE_SIZE,
    guideGridWid: 0,
    guideGridHei: 0,
    displayOpacity: 1,
    inactiveOpacity: 1,
    hideInList: false,
    hideFieldsWhenInactive: true,
    canSelectWhenInactive: type === 'IntGrid',
    renderInWorldView: true,
    pxOffsetX: 0,
    pxOffsetY: 0,
    parallaxFactorX: 0,
    parallaxFactorY: 0,
    parallaxScaling: true,
    requiredTags: [],
    excludedTags: [],
    uiFilterTags: [],
    useAsyncRender: false,
    intGridValues: [],
    intGridValuesGroups: [],
    autoRuleGroups: [],
    autoSourceLayerDefUid: null,
    tilesetDefUid: null,
    tilePivotX: 0,
    tilePivotY: 0,
  };
}

export function tileSetDefinition(uid: number, { title, atlas, tiles, image }: ExportedTileSet) {
  return {
    __cWid: ATLAS_COLUMNS,
    __cHei: atlas.picture.height / TILE_SIZE,
    identifier: identifierFrom(title),
    uid,
    relPath: image.name,
    embedAtlas: null,
    pxWid: atlas.picture.width,
    pxHei: atlas.picture.height,
    tileGridSize: TILE_SIZE,
    spacing: 0,
    padding: 0,
    tags: [],
    tagsSourceEnumUid: null,
    enumTags: [],
    customData: tiles.map((tile, tileId) => ({ tileId, data: JSON.stringify(tile) })),
    savedSelections: [],
  };
}

export function numberFieldDefinition(uid: number, identifier: string) {
  return {
    identifier,
    __type: 'Float',
    uid,
    type: 'F_Float',
    isArray: false,
    canBeNull: true,
    editorDisplayMode: 'NameAndValue',
    editorDisplayScale: 1,
    editorDisplayPos: 'Above',
    editorLinkStyle: 'StraightArrow',
    editorAlwaysShow: false,
    editorShowInWorld: false,
    editorCutLongValues: true,
    useForSmartColor: false,
    exportToToc: false,
    searchable: false,
    symmetricalRef: false,
    autoChainRef: true,
    allowOutOfLevelRef: true,
    allowedRefs: 'OnlySame',
    allowedRefTags: [],
  };
}

export function segmentDefinition(uid: number, fieldDefs: readonly object[]) {
  return {
    identifier: SEGMENT_TYPE,
    uid,
    tags: [],
    exportToToc: false,
    allowOutOfBounds: false,
    width: TILE_SIZE,
    height: TILE_SIZE,
    resizableX: true,
    resizableY: true,
    keepAspectRatio: false,
    tileOpacity: 1,
    fillOpacity: 0,
    lineOpacity: 0.6,
    hollow: true,
    color: SEGMENT_COLOUR,
    renderMode: 'Rectangle',
    showName: false,
    tileRenderMode: 'FitInside',
    nineSliceBorders: [],
    maxCount: 0,
    limitScope: 'PerLevel',
    limitBehavior: 'MoveLastOne',
    pivotX: 0,
    pivotY: 0,
    fieldDefs,
  };
}

export const PROJECT_SETTINGS = {
  __header__: {
    fileType: 'LDtk Project JSON',
    app: 'LDtk',
    doc: 'https://ldtk.io/json',
    schema: 'https://ldtk.io/files/JSON_SCHEMA.json',
    appAuthor: "Sebastien 'deepnight' Benard",
    appVersion: '1.5.3',
    url: 'https://ldtk.io',
  },
  jsonVersion: '1.5.3',
  appBuildId: 0,
  identifierStyle: 'Free',
  toc: [],
  worldLayout: 'Free',
  worldGridWidth: 256,
  worldGridHeight: 256,
  defaultLevelWidth: 256,
  defaultLevelHeight: 256,
  defaultPivotX: 0,
  defaultPivotY: 0,
  defaultGridSize: TILE_SIZE,
  defaultEntityWidth: TILE_SIZE,
  defaultEntityHeight: TILE_SIZE,
  bgColor: '#383058',
  minifyJson: false,
  externalLevels: false,
  exportTiled: false,
  simplifiedExport: false,
  imageExportMode: 'None',
  exportLevelBg: true,
  backupOnSave: false,
  backupLimit: 10,
  levelNamePattern: 'Level_%idx',
  customCommands: [],
  flags: [],
  worlds: [],
};
