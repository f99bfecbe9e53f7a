import { InputError } from '../../../errors.ts';
import { fileNameOf, pathFrom } from '../../file-names.ts';
import type { Source } from '../../format.ts';
import { decodeText, parseJson, parseWith } from '../../text.ts';
import type { MapTile } from '../layered-map.ts';
import { type OwnTile, ownTileFrom } from '../own-tiles.ts';
import { tiledFromXml } from './from-xml.ts';
import { type TiledMap, type TiledTileSet, tileSetSchema } from './schema.ts';

export interface LoadedTileSet extends TiledTileSet {
  readonly firstgid: number;
  /** The file that the paths of its images start from. */
  readonly source: string;
  readonly byId: ReadonlyMap<number, TiledTileSet['tiles'][number]>;
  readonly own: ReadonlyMap<number, OwnTile>;
}

function parseTileSet(file: Source): TiledTileSet {
  return decodeText(file.bytes).trimStart().startsWith('<')
    ? parseWith(tileSetSchema, tiledFromXml(file, 'tileset'), file.name)
    : parseJson(tileSetSchema, file.bytes, file.name);
}

/** The map's tile sets, embedded or external, in the order of their gids. */
export async function loadTileSets(map: TiledMap, file: Source): Promise<LoadedTileSet[]> {
  const loaded: LoadedTileSet[] = [];
  for (const { firstgid, source = '', ...embedded } of map.tilesets) {
    const tileSet = source ? parseTileSet(await file.readBeside(source)) : embedded;
    const own = tileSet.tiles.flatMap(({ id, properties }) => {
      const tile = ownTileFrom(properties);
      return tile ? [[id, tile] as const] : [];
    });
    loaded.push({
      ...tileSet,
      firstgid,
      source,
      byId: new Map(tileSet.tiles.map((tile) => [tile.id, tile])),
      own: new Map(own),
    });
  }
  return loaded.sort((first, second) => first.firstgid - second.firstgid);
}

function imageOf(tileSet: LoadedTileSet, id: number): MapTile['image'] {
  const { image, source, columns, margin, spacing, tilewidth: width, tileheight: height } = tileSet;
  const ownImage = tileSet.byId.get(id)?.image;
  if (ownImage) return { path: pathFrom(source, ownImage) };
  if (!image || columns === 0) return undefined;
  const [x, y] = [margin + (id % columns) * (width + spacing), margin + Math.floor(id / columns) * (height + spacing)];
  return { path: pathFrom(source, image), area: { x, y, width, height } };
}

export function tileSetOfGid(tileSets: readonly LoadedTileSet[], gid: number): LoadedTileSet | undefined {
  return tileSets.findLast(({ firstgid }) => firstgid <= gid);
}

/** `gid` is without its flags. The unused cells at the end of our own image give undefined. */
export function tileOfGid(tileSets: readonly LoadedTileSet[], gid: number, name: string): MapTile | undefined {
  const tileSet = tileSetOfGid(tileSets, gid);
  const id = gid - (tileSet?.firstgid ?? 0);
  if (!tileSet || (id >= (tileSet.tilecount ?? Infinity) && !tileSet.byId.has(id))) {
    throw new InputError(`${name}: tile ${gid} is in none of the map's tile sets`);
  }
  if (tileSet.own.size > 0 && !tileSet.byId.has(id) && (tileSet.tilecount ?? 0) - id <= tileSet.columns)
    return undefined;
  const tile = tileSet.byId.get(id);
  return {
    tileSet: { name: tileSet.name, key: `${tileSet.name} (${fileNameOf(tileSet.image ?? tileSet.source)})` },
    id: String(id),
    label: tile?.type ?? tile?.class ?? '',
    image: imageOf(tileSet, id),
    own: tileSet.own.get(id),
  };
}
