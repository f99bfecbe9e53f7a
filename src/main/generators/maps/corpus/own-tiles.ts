import { GAMES, type Tile, tileFor } from '../../../../shared/level/tile-set.ts';
import { TILE_SETS, type TileSetChoice, tileSetOf } from '../../../../shared/level/tile-sets.ts';
import type { MapGame } from '../../../../shared/maps/games.ts';
import { range } from '../../../../shared/numbers.ts';
import type { FoundTile, TileRoles } from '../../../../shared/training/found-levels.ts';

const VISIBLE_ASCII = range(94).map((index) => String.fromCharCode(33 + index));
const STAND_INS = [...'-#', ...VISIBLE_ASCII];

export interface OwnTiles {
  readonly choice: Pick<MapGame, 'tileSet' | 'legend'>;
  readonly tiles: readonly Tile[];
  /** New symbols for those that a legend cannot hold, such as the space. */
  readonly spelling: ReadonlyMap<string, string>;
}

/** The tiles of a user's game: those of its legend, if it has one, and those that were given a role. */
export function ownTiles(given: TileSetChoice | undefined, found: readonly FoundTile[], roles: TileRoles): OwnTiles {
  const listed = given ? tileSetOf(given).tiles : [];
  const tiles = new Map(listed.map((tile) => [tile.symbol, tile]));
  const taken = new Set([...tiles.keys(), ...found.map(({ symbol }) => symbol)]);
  const spelling = new Map<string, string>();
  for (const { symbol, known } of found) {
    const role = roles[symbol];
    if (!role || role === known) continue;
    const written = VISIBLE_ASCII.includes(symbol) ? symbol : (STAND_INS.find((each) => !taken.has(each)) ?? symbol);
    taken.add(written);
    spelling.set(symbol, written);
    tiles.set(written, tileFor(written, role));
  }
  const all = [...tiles.values()];
  // A legend that lists just the tiles of a tile set that we have art for gets that art.
  const tileSet = GAMES.find(
    (game) =>
      TILE_SETS[game].tiles.length === all.length &&
      all.every(({ symbol, role }) => TILE_SETS[game].bySymbol.get(symbol)?.role === role),
  );
  const empty = all.filter(({ role }) => role === 'empty').slice(0, 1);
  const legend = [...empty, ...all.filter((tile) => !empty.includes(tile))];
  return { choice: tileSet ? { tileSet } : { tileSet: 'other', legend }, tiles: all, spelling };
}
