import { rulesOf } from '../maps/games.ts';
import { BLOCKED, type Movement, SOLID, type Terrain } from '../maps/movement.ts';
import { terrainIn } from '../maps/room-tiles.ts';
import { beside, cellsAlong, labelOf, type Size } from '../maps/sides.ts';
import { range } from '../numbers.ts';
import type { MapDocument, Room } from './map-document.ts';
import type { Cell, Rows } from './rows.ts';
import { GAMES } from './tile-set.ts';
import { blendSymbols, TILE_SETS, type TileSetChoice } from './tile-sets.ts';

/**
 * A side of the room at `corner` is open where the player can cross it into more of the map: sky and pits are not.
 * In a dungeon every gap is a door, and counts even if it leads outside.
 */
export function openSidesAt(map: Terrain, corner: Cell, size: Size, isDungeon = false): string {
  const isFree = ({ row, column }: Cell): boolean =>
    row >= 0 &&
    row < map.rows &&
    column >= 0 &&
    column < map.columns &&
    !(map.traits[row * map.columns + column] & BLOCKED);
  const inMap = (cell: number): Cell => ({
    row: corner.row + Math.floor(cell / size.columns),
    column: corner.column + (cell % size.columns),
  });
  return labelOf((side) =>
    cellsAlong(size, side)
      .map(inMap)
      .some((cell) => isFree(cell) && (isDungeon || isFree(beside(cell, side)))),
  );
}

/** Cuts a map along its grid; whatever is not all void or solid is a room. */
function roomsOf(map: Terrain, size: Size, isDungeon: boolean): Room[] {
  return range(Math.ceil(map.rows / size.rows)).flatMap((row) =>
    range(Math.ceil(map.columns / size.columns)).flatMap((column) => {
      const corner = { row: row * size.rows, column: column * size.columns };
      const width = Math.min(size.columns, map.columns - corner.column);
      const isSolid = range(size.rows)
        .map((down) => (corner.row + down) * map.columns + corner.column)
        .every((first) => map.traits.subarray(first, first + width).every((traits) => traits & SOLID));
      return isSolid ? [] : [{ row, column, open: openSidesAt(map, corner, size, isDungeon), locked: false }];
    }),
  );
}

const ZELDA_FLOORS = TILE_SETS.zelda.tiles.filter(({ solid }) => !solid).map(({ symbol }) => symbol);

/** Text does not say which games a blend is of, so those whose symbols it holds stand in. */
function gamesIn(rows: Rows, { game }: TileSetChoice): string[] {
  const held = new Set(game === 'blend' ? rows.join('').replace(/[-@]/g, '') : '');
  return GAMES.filter((each) => each === game || [...blendSymbols(each).values()].some((symbol) => held.has(symbol)));
}

function movementOf(games: readonly string[], { game }: TileSetChoice): Movement {
  const floors = ZELDA_FLOORS.map((symbol) => (game === 'blend' ? blendSymbols('zelda').get(symbol) : symbol));
  return {
    jump: Math.max(...(games.length > 0 ? games : [game]).map((each) => rulesOf(each).jump)),
    floors: games.includes('zelda') ? floors.join('') : '',
  };
}

/** A document for tiles that come from elsewhere. */
export function newMap(rows: Rows, choice: TileSetChoice): MapDocument {
  const games = gamesIn(rows, choice);
  const isShort = games.length > 0 ? games.every((game) => rulesOf(game).roomRows === 11) : rows.length % 11 === 0;
  const settings = {
    tileSet: choice.game,
    legend: choice.legend,
    movement: movementOf(games, choice),
    roomSize: { rows: isShort ? 11 : 15, columns: 16 },
  } as const;
  return {
    kind: 'map',
    ...settings,
    games: games.map((game) => ({ game, weight: 1 })),
    blend: 'mix',
    seed: 1,
    method: 'studio',
    rooms: roomsOf(terrainIn(settings, rows), settings.roomSize, choice.game === 'zelda'),
    pins: [],
    rows,
  };
}
