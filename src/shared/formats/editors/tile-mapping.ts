import { z } from 'zod';
import type { Rect } from '../../art/picture.ts';
import { InputError } from '../../errors.ts';
import { symbolSchema, TILE_SET_NAMES, type TileSetName } from '../../level/tile-set.ts';
import { TILE_SETS } from '../../level/tile-sets.ts';

/** Stands for every tile that a mapping does not name. */
const OTHER_TILES = '*';

const mappingSchema = z.object({ game: z.enum(TILE_SET_NAMES), tiles: z.record(z.string(), symbolSchema) });
export const tileMappingsSchema = z.record(z.string(), mappingSchema);

/** By the key of a tile set that is not ours: the game that it stands for, and our symbol for each of its ids. */
export type TileMappings = z.infer<typeof tileMappingsSchema>;

export interface ForeignTile {
  readonly id: string;
  /** What its editor calls it, if anything. */
  readonly label: string;
  /** Its picture: a file relative to the map, and the part of it unless it is the whole. */
  readonly image?: { readonly path: string; readonly area?: Rect };
  /** How often the map uses it. */
  readonly count: number;
  /** What it has been mapped to. */
  readonly symbol?: string;
}

/** A tile set that is not ours, with those of its tiles that a map uses, the commonest first. */
export interface ForeignTileSet {
  readonly name: string;
  /** Names it across maps. Many tile sets are called "tiles", so the key holds the name of its image too. */
  readonly key: string;
  readonly game?: TileSetName;
  readonly tiles: readonly ForeignTile[];
}

export function mappedSymbol(mappings: TileMappings, key: string, id: string): string | undefined {
  if (!Object.hasOwn(mappings, key)) return undefined;
  const { tiles } = mappings[key];
  return Object.hasOwn(tiles, id) ? tiles[id] : tiles[OTHER_TILES];
}

/** Later choices win, and a tile set that changes its game starts afresh. */
export function mergeMappings(earlier: TileMappings, later: TileMappings): TileMappings {
  const merged = Object.entries(later).map(([key, { game, tiles }]) => [
    key,
    { game, tiles: earlier[key]?.game === game ? { ...earlier[key].tiles, ...tiles } : tiles },
  ]);
  return { ...earlier, ...Object.fromEntries(merged) };
}

const LONGEST_RANGE = 65_536;

function idsOf(part: string, tileSet: ForeignTileSet): string[] {
  const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(part) ?? [];
  if (from === undefined) {
    return part === OTHER_TILES
      ? [part]
      : tileSet.tiles.filter(({ id, label }) => part === id || part === label).map(({ id }) => id);
  }
  const length = Number(to) - Number(from) + 1;
  return length > LONGEST_RANGE ? [] : Array.from({ length }, (_, index) => String(Number(from) + index));
}

/** Reads rules such as `Cave:0-7,12=X`, `Wall=X` or `*=-`. Without a name, a rule is for every tile set of the map. */
export function mappingsFromRules(
  rules: readonly string[],
  tileSets: readonly ForeignTileSet[],
  chosenGame?: TileSetName,
): TileMappings {
  const game = chosenGame ?? tileSets.find((tileSet) => tileSet.game)?.game ?? 'mario';
  return rules.reduce<TileMappings>((mappings, rule) => {
    const refuse = (cause: string): never => {
      throw new InputError(`--map ${rule}: ${cause}`);
    };
    const [, name, parts, symbol] =
      /^(?:(.+):)?([^:=]+)=(.)$/.exec(rule) ?? refuse('write it as [TILESET:]IDS=SYMBOL, such as 0-7,12=X');
    if (!TILE_SETS[game].bySymbol.has(symbol)) refuse(`"${symbol}" is not in the ${TILE_SETS[game].title} tile set`);
    const named = tileSets.filter((tileSet) => name === undefined || name === tileSet.name || name === tileSet.key);
    if (named.length === 0)
      refuse(`the tile sets to map are: ${tileSets.map((each) => each.name).join(', ') || 'none'}`);
    const asked = parts.split(',').map((part) => part.trim());
    const unknown = asked.find((part) => named.every((tileSet) => idsOf(part, tileSet).length === 0));
    if (unknown !== undefined) refuse(`"${unknown}" names no tile of the map`);
    const added = named.map((tileSet) => {
      const tiles = asked.flatMap((part) => idsOf(part, tileSet)).map((id) => [id, symbol]);
      return [tileSet.key, { game, tiles: Object.fromEntries(tiles) }];
    });
    return mergeMappings(mappings, Object.fromEntries(added));
  }, {});
}
