export const GAMES = ['mario', 'zelda', 'metroid', 'megaman', 'loderunner', 'icarus'] as const;
export type Game = (typeof GAMES)[number];

/** What a tile is for, in terms that all games share. `void` lies outside every room. */
export const TILE_ROLES = [
  'empty',
  'void',
  'ground',
  'breakable',
  'block',
  'platform',
  'ladder',
  'rope',
  'door',
  'hazard',
  'enemy',
  'item',
  'start',
  'exit',
] as const;
export type TileRole = (typeof TILE_ROLES)[number];

export interface Tile {
  readonly symbol: string;
  readonly name: string;
  /** Whether it stops the player from every side. */
  readonly solid: boolean;
  readonly role: TileRole;
}

export interface TileSet {
  readonly title: string;
  /** The symbol that an eraser paints. */
  readonly empty: string;
  /** Exported files number tiles by this order, so new ones go at the end. */
  readonly tiles: readonly Tile[];
  readonly bySymbol: ReadonlyMap<string, Tile>;
}

export type TileEntry = readonly [symbol: string, name: string, role: TileRole, solid?: boolean];

const SOLID_ROLES: readonly TileRole[] = ['void', 'ground', 'breakable', 'block'];

/** The first entry is the empty tile. */
export function defineTileSet(title: string, entries: readonly TileEntry[]): TileSet {
  const tiles = entries.map(([symbol, name, role, solid = SOLID_ROLES.includes(role)]) => ({
    symbol,
    name,
    solid,
    role,
  }));
  return { title, empty: tiles[0].symbol, tiles, bySymbol: new Map(tiles.map((tile) => [tile.symbol, tile])) };
}
