import type { MapDocument, Mix, Room } from '../level/map-document.ts';
import { type Cell, widthOf } from '../level/rows.ts';
import type { TileChange } from '../level/write-tiles.ts';
import { range } from '../numbers.ts';
import { mapChanged } from '../project/pieces.ts';
import { cornerOf, fillerOf, placeOf, roomIndexAt, withRoomRows } from './room-tiles.ts';
import { beside, labelOf, OPPOSITE, placeKey, SIDES, type Side } from './sides.ts';

/** Makes the tiles cover just the rooms, with the grid starting at the top left one. */
export function fitted(map: MapDocument): MapDocument {
  const [rows, columns] = [map.rooms.map(({ row }) => row), map.rooms.map(({ column }) => column)];
  const first = { row: Math.min(...rows), column: Math.min(...columns) };
  const from = cornerOf(map, first);
  const to = cornerOf(map, { row: Math.max(...rows) + 1, column: Math.max(...columns) + 1 });
  const width = to.column - from.column;
  if (first.row === 0 && first.column === 0 && to.row === map.rows.length && width === widthOf(map.rows)) return map;
  const filler = fillerOf(map);
  const shifted = <Item extends Cell>(item: Item, by: Cell): Item => ({
    ...item,
    row: item.row - by.row,
    column: item.column - by.column,
  });
  const cut = (text = ''): string =>
    (filler.repeat(Math.max(0, -from.column)) + text.slice(Math.max(0, from.column))).padEnd(width, filler);
  return {
    ...map,
    rooms: map.rooms.map((room) => shifted(room, first)),
    pins: map.pins.map((pin) => shifted(pin, from)).filter(({ row, column }) => row >= 0 && column >= 0),
    rows: range(to.row - from.row).map((row) => cut(map.rows[row + from.row]).slice(0, width)),
  };
}

function withSide(room: Room, side: Side, isOpen: boolean): Room {
  const open = labelOf((each) => (each === side ? isOpen : room.open.includes(each)));
  return open === room.open ? room : { ...room, open };
}

/** Whether a side may be opened or shut: the rooms on both sides of it must be there, and unlocked. */
export function canChangeWall(map: MapDocument, index: number, side: Side): boolean {
  const next = map.rooms[roomIndexAt(map, beside(map.rooms[index], side))];
  return !map.rooms[index].locked && (next ? !next.locked : map.rooms[index].open.includes(side));
}

/** Opens or shuts a wall in the layout. The tiles follow when the two rooms are next mended or generated. */
export function withWall(map: MapDocument, index: number, side: Side, isOpen: boolean): MapDocument {
  if (!canChangeWall(map, index, side)) return map;
  const next = roomIndexAt(map, beside(map.rooms[index], side));
  const rooms = mapChanged(map.rooms, (room, at) =>
    at === index ? withSide(room, side, isOpen) : at === next ? withSide(room, OPPOSITE[side], isOpen) : room,
  );
  return rooms === map.rooms ? map : { ...map, rooms };
}

/** Adds a blank room, last. It meets any opening that faces it, or else opens a wall, trying the side `first` first. */
export function withRoomAt(map: MapDocument, place: Cell, first: Side = 'L'): MapDocument {
  if (roomIndexAt(map, place) >= 0) return map;
  const open = labelOf((side) => map.rooms[roomIndexAt(map, beside(place, side))]?.open.includes(OPPOSITE[side]));
  const added = fitted({
    ...map,
    rooms: [...map.rooms, { row: place.row, column: place.column, open, locked: false }],
  });
  const side = [first, ...SIDES].find((each) => canChangeWall(added, map.rooms.length, each));
  return open === '' && side ? withWall(added, map.rooms.length, side, true) : added;
}

/** Removes the unlocked ones of these rooms and shuts the sides that led to them. A map keeps one room at least. */
export function withoutRooms(map: MapDocument, indices: readonly number[]): MapDocument {
  const gone = indices.map((index) => map.rooms[index]).filter(({ locked }) => !locked);
  if (gone.length === 0 || gone.length === map.rooms.length) return map;
  const places = new Set(gone.map(placeKey));
  const blank = range(map.roomSize.rows).map(() => fillerOf(map).repeat(map.roomSize.columns));
  const shut = (room: Room): Room =>
    SIDES.filter((side) => !room.locked && places.has(placeKey(beside(room, side)))).reduce(
      (each, side) => withSide(each, side, false),
      room,
    );
  return fitted({
    ...withRoomRows(
      map,
      gone.map((room) => [room, blank]),
    ),
    rooms: map.rooms.filter((room) => !places.has(placeKey(room))).map(shut),
    pins: map.pins.filter((pin) => !places.has(placeKey(placeOf(map, pin)))),
  });
}

function isEditable(map: MapDocument, cell: Cell): boolean {
  const room = map.rooms[roomIndexAt(map, placeOf(map, cell))];
  return room !== undefined && !room.locked && map.rows[cell.row]?.[cell.column] !== undefined;
}

export function withPins(map: MapDocument, cells: readonly Cell[], pinned: boolean): MapDocument {
  const pins = new Map(map.pins.map((pin) => [placeKey(pin), pin]));
  for (const { row, column } of cells.filter((cell) => isEditable(map, cell))) {
    if (pinned) pins.set(placeKey({ row, column }), { row, column });
    else pins.delete(placeKey({ row, column }));
  }
  return pins.size === map.pins.length ? map : { ...map, pins: [...pins.values()] };
}

/** The designer's hand: it writes in unlocked rooms only, and pins what it writes. */
export function painted(map: MapDocument, changes: readonly TileChange[]): MapDocument {
  const rows = [...map.rows];
  for (const { row, column, tile } of changes.filter((cell) => isEditable(map, cell))) {
    rows[row] = rows[row].slice(0, column) + tile + rows[row].slice(column + 1);
  }
  return withPins(rows.every((text, row) => text === map.rows[row]) ? map : { ...map, rows }, changes, true);
}

/** Swaps the layout for blank rooms. */
export function withLayout(map: MapDocument, rooms: readonly Room[]): MapDocument {
  return fitted({ ...map, rooms, pins: [], rows: [] });
}

/** Gives rooms a mix of their own or, without one, takes theirs away. */
export function withRoomGames(map: MapDocument, indices: readonly number[], games: Mix | undefined): MapDocument {
  const rooms = mapChanged(map.rooms, (room, index) =>
    indices.includes(index) && !room.locked && room.games !== games ? { ...room, games } : room,
  );
  return rooms === map.rooms ? map : { ...map, rooms };
}
