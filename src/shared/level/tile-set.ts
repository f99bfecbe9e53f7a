import { z } from 'zod';

export const GAMES = ['mario', 'zelda', 'metroid', 'megaman', 'loderunner', 'icarus'] as const;
export type Game = (typeof GAMES)[number];

/** A blend has the tiles of all games. Any other game brings its own legend. */
export const TILE_SET_NAMES = [...GAMES, 'blend', 'other'] as const;
export type TileSetName = (typeof TILE_SET_NAMES)[number];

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

export const symbolSchema = z.string().regex(/^[!-~]$/, 'a symbol is one visible ASCII character');

export const tileSchema = z.object({
  symbol: symbolSchema,
  name: z.string(),
  solid: z.boolean().describe('Whether it stops the player from every side.'),
  role: z.enum(TILE_ROLES),
});
export type Tile = Readonly<z.infer<typeof tileSchema>>;

export interface TileSet {
  readonly title: string;
  /** The symbol that an eraser paints. */
  readonly empty: string;
  readonly tiles: readonly Tile[];
  readonly bySymbol: ReadonlyMap<string, Tile>;
}

export type TileEntry = readonly [symbol: string, name: string, role: TileRole, solid?: boolean];

const SOLID_ROLES: readonly TileRole[] = ['void', 'ground', 'breakable', 'block'];

/** A tile of which nothing is known but its role. */
export function tileFor(symbol: string, role: TileRole): Tile {
  return { symbol, name: role[0].toUpperCase() + role.slice(1), solid: SOLID_ROLES.includes(role), role };
}

/** The first tile is the empty one. */
export function tileSetFrom(title: string, tiles: readonly Tile[]): TileSet {
  return { title, empty: tiles[0].symbol, tiles, bySymbol: new Map(tiles.map((tile) => [tile.symbol, tile])) };
}

export function defineTileSet(title: string, entries: readonly TileEntry[]): TileSet {
  return tileSetFrom(
    title,
    entries.map(([symbol, name, role, solid = SOLID_ROLES.includes(role)]) => ({ symbol, name, solid, role })),
  );
}
