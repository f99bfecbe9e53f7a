import { InputError } from '../../../errors.ts';
import { fileNameOf } from '../../file-names.ts';
import type { MapTile } from '../layered-map.ts';
import { type OwnTile, ownTileFrom } from '../own-tiles.ts';
import type { LdtkEntity, LdtkLayer, LdtkProject, LdtkTileSet, TileRect } from './schema.ts';

function ownTilesOf({ customData }: LdtkTileSet): Map<number, OwnTile> {
  const tiles = new Map<number, OwnTile>();
  for (const { tileId, data } of customData) {
    try {
      const tile = ownTileFrom(JSON.parse(data));
      if (tile) tiles.set(tileId, tile);
    } catch {
      // Custom data is free text, and other people's need not be JSON.
    }
  }
  return tiles;
}

/** Describes the three things that can fill a cell in LDtk: a tile, a value of an IntGrid and an entity. */
export class ProjectTiles {
  private readonly tileSets: ReadonlyMap<number, LdtkTileSet & { own: ReadonlyMap<number, OwnTile> }>;

  constructor(
    private readonly project: LdtkProject,
    private readonly name: string,
  ) {
    this.tileSets = new Map(project.defs.tilesets.map((each) => [each.uid, { ...each, own: ownTilesOf(each) }]));
  }

  get own(): OwnTile[] {
    return [...this.tileSets.values()].flatMap(({ own }) => [...own.values()]);
  }

  tile(layer: LdtkLayer, id: number): MapTile {
    const tileSet = this.tileSets.get(layer.__tilesetDefUid ?? -1);
    if (!tileSet)
      throw new InputError(`${this.name}: the tile set of layer ${JSON.stringify(layer.__identifier)} is missing`);
    const { uid, identifier, relPath, __cWid: columns, tileGridSize: size, padding, spacing } = tileSet;
    const [x, y] = [id % columns, Math.floor(id / columns)].map((cell) => padding + cell * (size + spacing));
    return {
      tileSet: { name: identifier, key: `${identifier} (${fileNameOf(relPath ?? '')})` },
      id: String(id),
      label: '',
      image: columns > 0 ? this.imageOf({ tilesetUid: uid, x, y, w: size, h: size }) : undefined,
      own: tileSet.own.get(id),
    };
  }

  /** One of our own values shows one of our own tiles, and is known by it. */
  value(layer: LdtkLayer, value: number): MapTile {
    const definition = this.project.defs.layers.find(({ uid }) => uid === layer.layerDefUid);
    const { identifier, tile } = definition?.intGridValues.find((each) => each.value === value) ?? {};
    const tileSet = tile && this.tileSets.get(tile.tilesetUid);
    const own = tileSet?.own.get(((tile?.x ?? 0) + (tile?.y ?? 0) * tileSet.__cWid) / tileSet.tileGridSize);
    return {
      tileSet: this.group(layer.__identifier),
      id: String(value),
      label: identifier ?? '',
      image: this.imageOf(tile),
      own,
    };
  }

  entity({ __identifier: id, __tile: tile }: LdtkEntity): MapTile {
    return { tileSet: this.group('Entities'), id, label: '', image: this.imageOf(tile) };
  }

  /** Values and entities mean something within their project only. */
  private group(name: string): MapTile['tileSet'] {
    return { name, key: `${name} (${this.project.iid || fileNameOf(this.name)})` };
  }

  private imageOf(rect: TileRect): MapTile['image'] {
    const path = rect && this.tileSets.get(rect.tilesetUid)?.relPath;
    return rect && path ? { path, area: { x: rect.x, y: rect.y, width: rect.w, height: rect.h } } : undefined;
  }
}
