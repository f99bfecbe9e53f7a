import { InputError } from '../../../shared/errors.ts';
import type { MapDocument } from '../../../shared/level/map-document.ts';
import type { Tile } from '../../../shared/level/tile-set.ts';
import { blendSymbols } from '../../../shared/level/tile-sets.ts';
import { withDoorways } from '../../../shared/maps/doorways.ts';
import { fillerOf, tileSetOfMap } from '../../../shared/maps/room-tiles.ts';
import { range } from '../../../shared/numbers.ts';
import type { LearntGame } from './model.ts';

/** For each game, from its own symbols to the map's. */
export type Spellings = ReadonlyMap<string, ReadonlyMap<string, string>>;

export interface Spelt {
  readonly map: MapDocument;
  readonly spellings: Spellings;
}

const SYMBOLS = range(94).map((index) => String.fromCharCode(33 + index));

const itself = (game: LearntGame): Map<string, string> =>
  new Map(tileSetOfMap(game).tiles.map(({ symbol }) => [symbol, symbol]));

function asBlend(map: MapDocument): MapDocument {
  if (map.tileSet === 'blend' || map.tileSet === 'other') return map;
  const symbols = blendSymbols(map.tileSet);
  const respell = (text: string): string => Array.from(text, (symbol) => symbols.get(symbol) ?? '-').join('');
  const rows = map.tileSet === 'zelda' ? withDoorways(map.rows, map.roomSize, 'D') : map.rows;
  const movement = { ...map.movement, floors: respell(map.movement.floors) };
  return { ...map, tileSet: 'blend', rows: rows.map(respell), movement };
}

/** A game of the user's own has no place in the blend's tile set, so the map gets a legend that grows as needed. */
function withLegend(map: MapDocument, games: readonly LearntGame[]): Spelt {
  const { tiles, empty } = tileSetOfMap(map);
  const used = new Set(map.rows.join('') + empty + fillerOf(map));
  const legend = tiles.filter(({ symbol }) => map.tileSet === 'other' || used.has(symbol));
  const spell = (tile: Tile, title: string): string => {
    const name = `${tile.name} (${title})`;
    const isSame = (each: Tile): boolean =>
      each.name === name || (each.name === tile.name && each.symbol === tile.symbol);
    const known = legend.find(isSame);
    if (known) return known.symbol;
    const symbol = [tile.symbol, ...SYMBOLS].find((each) => !legend.some((other) => other.symbol === each));
    if (!symbol) throw new InputError(`these games have more than ${SYMBOLS.length} tiles between them; blend fewer`);
    legend.push({ ...tile, symbol, name });
    return symbol;
  };
  const spellingOf = (game: LearntGame): Map<string, string> =>
    new Map(tileSetOfMap(game).tiles.map((tile) => [tile.symbol, spell(tile, game.title)]));
  const spellings = new Map(games.map((game) => [game.name, spellingOf(game)]));
  const rows = map.tileSet === 'zelda' ? withDoorways(map.rows, map.roomSize, 'D') : map.rows;
  return { map: { ...map, tileSet: 'other', legend, rows }, spellings };
}

function withSymbols(map: MapDocument, games: readonly LearntGame[]): Spelt {
  const spelt = (changed: MapDocument, spellingOf: (game: LearntGame) => Map<string, string>): Spelt => ({
    map: changed,
    spellings: new Map(games.map((game) => [game.name, spellingOf(game)])),
  });
  if ([map, ...games].some(({ tileSet }) => tileSet === 'other')) return withLegend(map, games);
  if (games.every(({ tileSet }) => tileSet === map.tileSet)) return spelt(map, itself);
  return spelt(asBlend(map), (game) => (game.tileSet === 'other' ? itself(game) : blendSymbols(game.tileSet)));
}

/** Makes room in a map's tile set and movement for these games. A blend jumps as high as the best of its games. */
export function welcoming(before: MapDocument, games: readonly LearntGame[]): Spelt {
  const { map, spellings } = withSymbols(before, games);
  const floorsOf = (game: LearntGame): string[] =>
    tileSetOfMap(game).tiles.flatMap(({ symbol, solid, role }) =>
      role === 'door' || !solid ? (spellings.get(game.name)?.get(symbol) ?? []) : [],
    );
  const floors = new Set([...map.movement.floors, ...games.filter(({ overhead }) => overhead).flatMap(floorsOf)]);
  const jump = Math.max(map.movement.jump, ...games.map((game) => game.jump));
  return { map: { ...map, movement: { jump, floors: [...floors].join('') } }, spellings };
}
