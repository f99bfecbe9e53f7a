import { ATLAS_COLUMNS, TILE_SIZE } from '../../../art/atlas.ts';
import { SIDE_COMBINATIONS } from '../../../art/tile-art.ts';
import { widthOf } from '../../../level/rows.ts';
import type { Level } from '../../level.ts';
import type { ExportedTileSet } from '../own-tiles.ts';
import { SEGMENT_FIELDS, SEGMENT_TYPE } from '../segment-marks.ts';

function propertiesOf(values: Readonly<Record<string, string | number | boolean | undefined>>) {
  const typeOf = (value: unknown): string => ({ number: 'float', boolean: 'bool' })[String(typeof value)] ?? 'string';
  return Object.entries(values).flatMap(([name, value]) =>
    value === undefined ? [] : [{ name, type: typeOf(value), value }],
  );
}

/** Lets Tiled's terrain brush join up ground as we do. */
function wangSetsOf({ atlas, tiles }: ExportedTileSet) {
  return tiles.flatMap(({ symbol, name }, first) => {
    if (!atlas.isTerrain(symbol) || atlas.cellOf(symbol) !== first) return [];
    const wangtiles = tiles.flatMap((tile, tileid) => {
      const joined = (tileid - first) % SIDE_COMBINATIONS;
      const wangid = [0, 1, 2, 3].flatMap((side) => [(joined >> side) & 1, 0]);
      return tile.symbol === symbol && joined > 0 ? [{ tileid, wangid }] : [];
    });
    return [
      { name, type: 'edge', tile: first, colors: [{ name, color: '#38ad78', tile: first, probability: 1 }], wangtiles },
    ];
  });
}

function tileSetJson(tileSet: ExportedTileSet) {
  const { width, height } = tileSet.atlas.picture;
  return {
    firstgid: 1,
    name: tileSet.title,
    tilewidth: TILE_SIZE,
    tileheight: TILE_SIZE,
    tilecount: (width * height) / TILE_SIZE ** 2,
    columns: ATLAS_COLUMNS,
    margin: 0,
    spacing: 0,
    image: tileSet.image.name,
    imagewidth: width,
    imageheight: height,
    tiles: tileSet.tiles.map((tile, id) => ({ id, type: tile.role, properties: propertiesOf(tile) })),
    wangsets: wangSetsOf(tileSet),
  };
}

/** A level in the shape of Tiled's JSON. */
export function tiledMapOf({ rows, segments = [] }: Level, tileSet: ExportedTileSet) {
  const [width, height] = [widthOf(rows), rows.length];
  const data = rows.flatMap((text, row) =>
    Array.from(text, (_, column) => tileSet.atlas.cellAt(rows, row, column) + 1),
  );
  const objects = segments.map((segment, index) => ({
    id: index + 1,
    name: String(index + 1),
    type: SEGMENT_TYPE,
    x: segment.column * TILE_SIZE,
    y: 0,
    width: segment.width * TILE_SIZE,
    height: height * TILE_SIZE,
    rotation: 0,
    visible: true,
    properties: propertiesOf(Object.fromEntries(SEGMENT_FIELDS.map((field) => [field, segment[field]]))),
  }));
  const common = { x: 0, y: 0, opacity: 1, visible: true };
  return {
    type: 'map',
    version: '1.8',
    orientation: 'orthogonal',
    renderorder: 'right-down',
    width,
    height,
    tilewidth: TILE_SIZE,
    tileheight: TILE_SIZE,
    infinite: false,
    backgroundcolor: tileSet.atlas.background,
    nextlayerid: 3,
    nextobjectid: objects.length + 1,
    tilesets: [tileSetJson(tileSet)],
    layers: [
      { id: 1, name: 'Tiles', type: 'tilelayer', ...common, width, height, data },
      ...(objects.length > 0
        ? [{ id: 2, name: 'Segments', type: 'objectgroup', ...common, draworder: 'topdown', objects }]
        : []),
    ],
  };
}

export type WrittenTiledMap = ReturnType<typeof tiledMapOf>;
