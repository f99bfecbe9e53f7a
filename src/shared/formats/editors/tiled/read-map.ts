import { InputError } from '../../../errors.ts';
import type { LevelSegment } from '../../../level/generated-level.ts';
import type { Source } from '../../format.ts';
import { checkLevelSize, TileBudget } from '../../limits.ts';
import { parseWith } from '../../text.ts';
import { type Area, forEachTile, type LayeredMap, type Patch, TileNumbers } from '../layered-map.ts';
import { SEGMENT_TYPE, segmentFrom } from '../segment-marks.ts';
import { decodeGids } from './layer-data.ts';
import { DEEPEST_GROUP, layerSchema, mapSchema, type TiledLayer, type TiledMap, type TiledObject } from './schema.ts';
import { type LoadedTileSet, loadTileSets, tileOfGid, tileSetOfGid } from './tile-sets.ts';

/** The top four bits of a gid flip and turn its picture, and change nothing of what the tile is. */
const WITHOUT_FLAGS = 0x0fffffff;

/** The layers outside their groups, each with the offset and visibility that its groups give it. */
function ungrouped(layers: readonly unknown[], name: string, group?: TiledLayer, depth = 0): TiledLayer[] {
  if (depth > DEEPEST_GROUP) throw new InputError(`${name}: its groups are nested more than ${DEEPEST_GROUP} deep`);
  return layers.flatMap((json) => {
    const layer = parseWith(layerSchema, json, `${name}: a layer`);
    layer.offsetx += group?.offsetx ?? 0;
    layer.offsety += group?.offsety ?? 0;
    layer.visible &&= group?.visible ?? true;
    return layer.type === 'group' ? ungrouped(layer.layers, name, layer, depth + 1) : [layer];
  });
}

/** A tile object hangs from its bottom left unless its tile set says otherwise; its cell is the one at that corner. */
function cellOfObject(object: TiledObject, layer: TiledLayer, map: TiledMap, tileSet?: LoadedTileSet): Area {
  const alignment = (tileSet?.objectalignment ?? 'unspecified').replace('unspecified', 'bottomleft');
  const across = alignment.endsWith('left') ? 0 : alignment.endsWith('right') ? 1 : 0.5;
  const down = alignment.startsWith('bottom') ? 0 : alignment.startsWith('top') ? 1 : 0.5;
  const column = Math.round((layer.offsetx + object.x - across * object.width) / map.tilewidth);
  const row = Math.round((layer.offsety + object.y + down * object.height) / map.tileheight) - 1;
  return { column, row, width: 1, height: 1 };
}

/** An infinite map is as large as what is drawn on it. One of our own also keeps the open sky that it was exported with. */
function areaOfInfinite(map: TiledMap, patches: readonly Patch[], isOurs: boolean): Area {
  let [top, left, bottom, right] = [Infinity, Infinity, -Infinity, -Infinity];
  forEachTile(patches, (_, row, column) => {
    [top, bottom] = [Math.min(top, row), Math.max(bottom, row + 1)];
    [left, right] = [Math.min(left, column), Math.max(right, column + 1)];
  });
  const { width, height } = map;
  if (top === Infinity) return { column: 0, row: 0, width, height };
  if (isOurs) {
    top = Math.min(top, top >= 0 && bottom <= height ? 0 : bottom - height);
    if (top === 0) bottom = Math.max(bottom, height);
    if (left >= 0 && left < width) [left, right] = [0, Math.max(right, width)];
    else right = Math.max(right, left + width);
  }
  return { column: left, row: top, width: right - left, height: bottom - top };
}

/** Reads a map in the shape of Tiled's JSON. */
export async function readTiledMap(json: unknown, source: Source): Promise<LayeredMap> {
  const { name } = source;
  const map = parseWith(mapSchema, json, name);
  if (!map.infinite) checkLevelSize(map.width, map.height, name);
  const tileSets = await loadTileSets(map, source);
  const numbers = new TileNumbers<number>();
  const describe = (gid: number) => (gid === 0 ? undefined : tileOfGid(tileSets, gid, name));
  const numberOf = (gid: number): number => numbers.numberOf(gid & WITHOUT_FLAGS, describe);
  const budget = new TileBudget(name);
  const [patches, segments, notes]: [Patch[], LevelSegment[], string[]] = [[], [], []];
  if (map.orientation !== 'orthogonal') notes.push(`The map is ${map.orientation}; it was read as a square grid.`);

  const addTiles = (layer: TiledLayer, title: string): void => {
    const { width = map.width, height = map.height, data = [] } = layer;
    const whole = map.infinite && data.length === 0 ? [] : [{ x: 0, y: 0, width, height, data }];
    for (const chunk of layer.chunks ?? whole) {
      budget.spend(chunk.width, chunk.height);
      const gids = decodeGids(
        chunk.data,
        layer.compression ?? '',
        chunk.width * chunk.height,
        `${name}: layer ${title}`,
      );
      const column = chunk.x + Math.round(layer.offsetx / map.tilewidth);
      const row = chunk.y + Math.round(layer.offsety / map.tileheight);
      patches.push({ column, row, width: chunk.width, height: chunk.height, cells: gids.map(numberOf) });
    }
  };

  /** Returns whether the object meant anything to us. */
  const addObject = (object: TiledObject, layer: TiledLayer): boolean => {
    if ((object.type ?? object.class) === SEGMENT_TYPE) {
      const segment = segmentFrom(object.x / map.tilewidth, object.width / map.tilewidth, object.properties);
      if (segment) segments.push(segment);
      return segment !== undefined;
    }
    if (!object.gid || !object.visible || !layer.visible) return false;
    const tileSet = tileSetOfGid(tileSets, object.gid & WITHOUT_FLAGS);
    patches.push({ ...cellOfObject(object, layer, map, tileSet), cells: [numberOf(object.gid)] });
    return true;
  };

  for (const layer of ungrouped(map.layers, name)) {
    const title = JSON.stringify(layer.name);
    if (layer.type === 'objectgroup') {
      const { length } = layer.objects.filter((object) => !addObject(object, layer));
      if (length > 0) notes.push(`Objects of layer ${title} that are hidden or not tiles were left out (${length}).`);
    } else if (layer.type !== 'tilelayer') notes.push(`Layer ${title} holds no tiles and was left out.`);
    else if (layer.visible) addTiles(layer, title);
    else notes.push(`Layer ${title} is hidden and was left out.`);
  }

  const { tiles } = numbers;
  const area = map.infinite
    ? areaOfInfinite(
        map,
        patches,
        tiles.some((tile) => tile.own),
      )
    : { column: 0, row: 0, width: map.width, height: map.height };
  return { area, patches, tiles, ownTiles: tileSets.flatMap(({ own }) => [...own.values()]), segments, notes };
}
