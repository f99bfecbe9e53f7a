import { GAMES, type Tile, type TileSetName } from '../level/tile-set.ts';
import { blendSymbols, TILE_SETS } from '../level/tile-sets.ts';
import { SKIES } from './backdrop.ts';
import { dungeonArt } from './maps/dungeon.ts';
import { cavernArt, factoryArt, genericArt, templeArt, vaultArt } from './maps/side-views.ts';
import { PALETTE } from './palette.ts';
import { platformerArt } from './platformer/tiles.ts';
import type { TileArt } from './tile-art.ts';

type Art = Record<string, TileArt>;

const ART = {
  mario: platformerArt,
  zelda: dungeonArt,
  metroid: cavernArt,
  megaman: factoryArt,
  loderunner: vaultArt,
  icarus: templeArt,
};

export const BACKGROUNDS: Readonly<Record<TileSetName, string>> = {
  mario: SKIES.light.bands[1],
  zelda: PALETTE['5'],
  metroid: '#1e3a4a',
  megaman: '#27406e',
  loderunner: '#252a48',
  icarus: '#3a3f7c',
  blend: '#26385a',
  other: '#26385a',
};

/** Lets art find its neighbours in a level that spells them otherwise. `ownSymbols` leads from the level to the art. */
function respelt(art: TileArt, ownSymbols: ReadonlyMap<string, string>): TileArt {
  const { pick } = art;
  if (!pick) return art;
  const own = (symbol: string): string => ownSymbols.get(symbol) ?? (symbol && ' ');
  return { ...art, pick: (around, row, column) => pick((down, across) => own(around(down, across)), row, column) };
}

function borrowed(art: Art, ownSymbols: ReadonlyMap<string, string>): Art {
  return Object.fromEntries([...ownSymbols].map(([symbol, own]) => [symbol, respelt(art[own], ownSymbols)]));
}

function blendArt(): Art {
  const parts = GAMES.map((game) =>
    borrowed(ART[game](), new Map([...blendSymbols(game)].map(([own, symbol]) => [symbol, own]))),
  );
  return Object.assign({}, ...parts);
}

function artByRole(tiles: readonly Tile[]): Art {
  const generic = new Map(TILE_SETS.other.tiles.map(({ role, symbol }) => [role, symbol]));
  return borrowed(genericArt(), new Map(tiles.map(({ symbol, role }) => [symbol, generic.get(role) ?? '-'])));
}

/** The art of each of a tile set's symbols. A game that we do not know is drawn by the roles of its tiles. */
export function artOf(game: TileSetName, tiles: readonly Tile[]): Art {
  if (game === 'other') return artByRole(tiles);
  return game === 'blend' ? blendArt() : ART[game]();
}
