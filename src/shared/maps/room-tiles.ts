import type { MapDocument } from '../level/map-document.ts';
import { type Cell, type Rows, widthOf } from '../level/rows.ts';
import type { TileSet } from '../level/tile-set.ts';
import { tileSetOf } from '../level/tile-sets.ts';
import { range } from '../numbers.ts';
import { withDoorways } from './doorways.ts';
import { type Terrain, terrainOf, traitTable } from './movement.ts';
import { placeKey } from './sides.ts';

type Tiled = Pick<MapDocument, 'tileSet' | 'legend'>;

export const tileSetOfMap = ({ tileSet, legend }: Tiled): TileSet => tileSetOf({ game: tileSet, legend });

/** What lies between the rooms: void, or ground in a game that has none. */
export function fillerOf(map: Tiled): string {
  const { tiles, empty } = tileSetOfMap(map);
  return (tiles.find(({ role }) => role === 'void') ?? tiles.find(({ role }) => role === 'ground'))?.symbol ?? empty;
}

export function cornerOf({ roomSize }: MapDocument, { row, column }: Cell): Cell {
  return { row: row * roomSize.rows, column: column * roomSize.columns };
}

/** The place on the grid of rooms that a tile lies in. */
export function placeOf({ roomSize }: MapDocument, { row, column }: Cell): Cell {
  return { row: Math.floor(row / roomSize.rows), column: Math.floor(column / roomSize.columns) };
}

const indices = new WeakMap<MapDocument['rooms'], Map<string, number>>();

/** The index of the room at a place, or -1. */
export function roomIndexAt({ rooms }: Pick<MapDocument, 'rooms'>, place: Cell): number {
  const known = indices.get(rooms) ?? new Map(rooms.map((room, index) => [placeKey(room), index]));
  indices.set(rooms, known);
  return known.get(placeKey(place)) ?? -1;
}

/** A room's tiles, filled up where the edge of the map cuts it short. */
export function rowsOfRoom(map: MapDocument, place: Cell): string[] {
  const { row, column } = cornerOf(map, place);
  const { rows, columns } = map.roomSize;
  const filler = fillerOf(map);
  return range(rows).map((down) =>
    (map.rows[row + down] ?? '').slice(column, column + columns).padEnd(columns, filler),
  );
}

/** Writes whole rooms as they are given. The caller has seen to locks and pins. */
export function withRoomRows(map: MapDocument, rooms: Iterable<readonly [Cell, Rows]>): MapDocument {
  const rows = [...map.rows];
  const width = widthOf(rows);
  for (const [place, tiles] of rooms) {
    const { row, column } = cornerOf(map, place);
    for (const [down, text] of tiles.slice(0, rows.length - row).entries()) {
      const old = rows[row + down];
      rows[row + down] = (old.slice(0, column) + text + old.slice(column + text.length)).slice(0, width);
    }
  }
  return rows.every((text, row) => text === map.rows[row]) ? map : { ...map, rows };
}

/** Some whole rooms of the map, or all of it, as the player meets them. */
export function terrainIn(map: Pick<MapDocument, 'roomSize' | 'movement'> & Tiled, rows: Rows): Terrain {
  const passable = map.tileSet === 'zelda' ? withDoorways(rows, map.roomSize, 'D') : rows;
  return terrainOf(passable, traitTable(tileSetOfMap(map), map.movement), map.movement.jump);
}
