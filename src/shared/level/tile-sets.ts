import { defineTileSet, GAMES, type Game, type Tile, type TileSet, type TileSetName, tileSetFrom } from './tile-set.ts';

/** The platformer symbols of the VGLC. The rest of `TILE_SETS.mario` comes from the Mario AI Framework. */
export const VGLC_PLATFORMER_SYMBOLS = '-XS?QE<>[]oBb';

const mario = defineTileSet('Platformer', [
  ['-', 'Empty', 'empty'],
  ['X', 'Ground', 'ground'],
  ['S', 'Brick', 'breakable'],
  ['?', 'Power-up block', 'block'],
  ['Q', 'Coin block', 'block'],
  ['E', 'Enemy', 'enemy'],
  ['<', 'Pipe top left', 'block'],
  ['>', 'Pipe top right', 'block'],
  ['[', 'Pipe left', 'block'],
  [']', 'Pipe right', 'block'],
  ['o', 'Coin', 'item'],
  ['B', 'Cannon head', 'block'],
  ['b', 'Cannon body', 'block'],
  ['#', 'Stair block', 'ground'],
  ['D', 'Used block', 'block'],
  ['%', 'Jump-through platform', 'platform'],
  ['|', 'Platform support', 'empty'],
  ['@', 'Power-up block (Mario AI)', 'block'],
  ['!', 'Coin block (Mario AI)', 'block'],
  ['U', 'Power-up brick', 'block'],
  ['C', 'Coin brick', 'block'],
  ['L', 'Extra-life brick', 'block'],
  ['1', 'Hidden life block', 'block', false],
  ['2', 'Hidden coin block', 'block', false],
  ['t', 'Pipe', 'block'],
  ['T', 'Pipe with plant', 'block'],
  ['*', 'Cannon', 'block'],
  ['g', 'Walker', 'enemy'],
  ['G', 'Winged walker', 'enemy'],
  ['k', 'Green shell', 'enemy'],
  ['K', 'Winged green shell', 'enemy'],
  ['r', 'Red shell', 'enemy'],
  ['R', 'Winged red shell', 'enemy'],
  ['y', 'Spiky', 'enemy'],
  ['Y', 'Winged spiky', 'enemy'],
  ['M', 'Start', 'start'],
  ['F', 'Exit', 'exit'],
]);

const zelda = defineTileSet('Zelda', [
  ['F', 'Floor', 'empty'],
  ['W', 'Wall', 'ground'],
  ['B', 'Block', 'block'],
  ['D', 'Door', 'door'],
  ['S', 'Stair', 'exit'],
  ['M', 'Monster', 'enemy'],
  ['P', 'Water', 'hazard', true],
  ['O', 'Floor over water', 'platform'],
  ['I', 'Block in water', 'block'],
  ['-', 'Void', 'void'],
]);

const metroid = defineTileSet('Metroid', [
  ['-', 'Empty', 'empty'],
  ['#', 'Rock', 'ground'],
  ['B', 'Breakable rock', 'breakable'],
  ['D', 'Door', 'door'],
  ['(', 'Door shield left', 'door'],
  [')', 'Door shield right', 'door'],
  ['E', 'Enemy', 'enemy'],
  ['^', 'Lava', 'hazard'],
  ['+', 'Power-up', 'item'],
  ['[', 'Floor hatch left', 'block'],
  [']', 'Floor hatch right', 'block'],
  ['v', 'Scenery', 'empty'],
  ['@', 'Void', 'void'],
]);

const megaman = defineTileSet('Mega Man', [
  ['-', 'Empty', 'empty'],
  ['#', 'Wall', 'ground'],
  ['B', 'Breakable block', 'breakable'],
  ['H', 'Spikes', 'hazard'],
  ['|', 'Ladder', 'ladder'],
  ['M', 'Moving platform', 'platform'],
  ['C', 'Cannon', 'enemy'],
  ['D', 'Door', 'door'],
  ['t', 'False floor', 'empty'],
  ['P', 'Start', 'start'],
  ['L', 'Large health', 'item'],
  ['l', 'Small health', 'item'],
  ['W', 'Large ammo', 'item'],
  ['w', 'Small ammo', 'item'],
  ['+', 'Extra life', 'item'],
  ['*', 'Full refill', 'item'],
  ['U', 'Upgrade', 'item'],
  ['@', 'Void', 'void'],
]);

const loderunner = defineTileSet('Lode Runner', [
  ['.', 'Empty', 'empty'],
  ['B', 'Bedrock', 'ground'],
  ['b', 'Diggable brick', 'breakable'],
  ['#', 'Ladder', 'ladder'],
  ['-', 'Rope', 'rope'],
  ['G', 'Gold', 'item'],
  ['E', 'Guard', 'enemy'],
  ['M', 'Start', 'start'],
]);

const icarus = defineTileSet('Kid Icarus', [
  ['-', 'Empty', 'empty'],
  ['#', 'Stone', 'ground'],
  ['T', 'Jump-through platform', 'platform'],
  ['M', 'Moving platform', 'platform'],
  ['D', 'Door', 'door'],
  ['H', 'Hazard', 'hazard'],
]);

/** One tile for each role: the tile set of another game until a legend gives it its own. */
const other = defineTileSet('Generic', [
  ['-', 'Empty', 'empty'],
  ['#', 'Ground', 'ground'],
  ['B', 'Breakable', 'breakable'],
  ['O', 'Block', 'block'],
  ['=', 'Platform', 'platform'],
  ['H', 'Ladder', 'ladder'],
  ['~', 'Rope', 'rope'],
  ['D', 'Door', 'door'],
  ['^', 'Hazard', 'hazard'],
  ['E', 'Enemy', 'enemy'],
  ['+', 'Item', 'item'],
  ['P', 'Start', 'start'],
  ['F', 'Exit', 'exit'],
  ['@', 'Void', 'void'],
]);

const games = { mario, zelda, metroid, megaman, loderunner, icarus };

// Symbols clash between games, so a blend spells each game's tiles anew, in that game's order. All share empty and void.
const BLEND_SPELLINGS: Readonly<Record<Game, string>> = {
  mario: '-Xs?Qg<>{}oYy',
  zelda: 'FWKdSMPOI@',
  metroid: '-#BD()E^+[]v@',
  megaman: '-%kH|=CNtpLlAa1*U@',
  loderunner: '-Rbh~Gem',
  icarus: '-&T_n!',
};

/** From a game's own symbols to those that it has in a blend. Of the platformer, a blend holds the VGLC symbols. */
export function blendSymbols(game: Game): Map<string, string> {
  return new Map(Array.from(BLEND_SPELLINGS[game], (symbol, index) => [games[game].tiles[index].symbol, symbol]));
}

const blendedTiles = GAMES.flatMap((game) =>
  Array.from(BLEND_SPELLINGS[game], (symbol, index): Tile => {
    const tile = games[game].tiles[index];
    return { ...tile, symbol, name: `${tile.name} (${games[game].title})` };
  }),
);
const shared = other.tiles.filter(({ role }) => role === 'empty' || role === 'void');
const blend = tileSetFrom('Blend', [...shared, ...blendedTiles.filter(({ symbol }) => !'-@'.includes(symbol))]);

export const TILE_SETS: Readonly<Record<TileSetName, TileSet>> = { ...games, blend, other };

/** Names a tile set. Only the game `other` has a legend. */
export interface TileSetChoice {
  readonly game: TileSetName;
  readonly legend?: readonly Tile[];
}

export function tileSetOf({ game, legend }: TileSetChoice): TileSet {
  return legend ? tileSetFrom('Custom', legend) : TILE_SETS[game];
}
