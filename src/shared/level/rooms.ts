import { range } from '../numbers.ts';
import type { MapDocument, Room } from './map-document.ts';
import { type Rows, sliceColumns, transpose, widthOf } from './rows.ts';
import { GAMES, type TileSet, type TileSetName } from './tile-set.ts';
import { type TileSetChoice, tileSetOf } from './tile-sets.ts';

export function roomSizeOf(tileSet: TileSetName): MapDocument['roomSize'] {
  return { rows: tileSet === 'zelda' || tileSet === 'loderunner' ? 11 : 15, columns: 16 };
}

/** A side is open if one of its tiles can be passed, or a door lies just inside it, as in Zelda's double walls. */
function openSidesOf(room: Rows, { bySymbol }: TileSet): string {
  const columns = transpose(room);
  const sides = { U: room, D: room.toReversed(), L: columns, R: columns.toReversed() };
  const isOpen = ([outer, inner = '']: Rows): boolean =>
    [...outer].some((symbol) => !bySymbol.get(symbol)?.solid) ||
    [...inner].some((symbol) => bySymbol.get(symbol)?.role === 'door');
  return Object.entries(sides).reduce((open, [side, lines]) => (isOpen(lines) ? open + side : open), '');
}

/** Cuts a map along its grid; whatever is not all void is a room. */
function roomsOf(rows: Rows, tileSet: TileSet, size: MapDocument['roomSize']): Room[] {
  return range(Math.ceil(rows.length / size.rows)).flatMap((row) => {
    const band = rows.slice(row * size.rows, (row + 1) * size.rows);
    return range(Math.ceil(widthOf(rows) / size.columns)).flatMap((column) => {
      const room = sliceColumns(band, column * size.columns, size.columns);
      const isVoid = [...room.join('')].every((symbol) => tileSet.bySymbol.get(symbol)?.role === 'void');
      return isVoid ? [] : [{ row, column, open: openSidesOf(room, tileSet), locked: false }];
    });
  });
}

/** A document for tiles that come from elsewhere. */
export function newMap(rows: Rows, choice: TileSetChoice): MapDocument {
  const roomSize = roomSizeOf(choice.game);
  return {
    kind: 'map',
    tileSet: choice.game,
    legend: choice.legend,
    games: GAMES.filter((game) => game === choice.game).map((game) => ({ game, weight: 1 })),
    blend: 'mix',
    seed: 1,
    method: 'studio',
    roomSize,
    rooms: roomsOf(rows, tileSetOf(choice), roomSize),
    pins: [],
    rows,
  };
}
