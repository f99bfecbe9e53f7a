import {
  Brush,
  Eraser,
  Hand,
  LayoutGrid,
  type LucideIcon,
  MousePointer2,
  PaintBucket,
  Pin,
  Pipette,
  Square,
} from 'lucide-react';
import type { MapDocument } from '../../../shared/level/map-document.ts';
import type { Cell } from '../../../shared/level/rows.ts';
import { areaBetween, cellsOf, floodFrom, lineBetween } from '../../../shared/level/shapes.ts';
import { painted, withPins } from '../../../shared/maps/map-edits.ts';
import { cornerOf, placeOf, roomIndexAt, rowsOfRoom, tileSetOfMap } from '../../../shared/maps/room-tiles.ts';
import { beside, placeKey, SIDES, type Side } from '../../../shared/maps/sides.ts';
import type { Drag, Point } from '../../canvas/drag.ts';
import { select, selectByClick, selection, warnOfLock } from '../../shell/selection.ts';
import { addRoom, removeRooms, toggleWall } from './generation.ts';
import { brushTile, cellAt, chooseTile, open, type ToolName } from './state.ts';

export type Keys = Pick<MouseEvent, 'shiftKey' | 'ctrlKey' | 'metaKey'>;

export interface Tool {
  readonly label: string;
  readonly key: string;
  readonly icon: LucideIcon;
  readonly cursor: string;
  /** If it gives nothing, the drag pans. */
  press(start: Point, keys: Keys): Drag | undefined;
}

/** How near to a wall, in tiles, a click must be to mean that wall. */
const WALL_REACH = 2.5;

export const roomUnder = (map: MapDocument, point: Point): number => roomIndexAt(map, placeOf(map, cellAt(point)));

export interface LayoutTarget {
  readonly action: 'add' | 'wall' | 'select';
  readonly place: Cell;
  /** The wall to change, or the one through which a new room is joined. */
  readonly side?: Side;
}

/** What a click with the layout tool would do. */
export function layoutTarget(map: MapDocument, point: Point): LayoutTarget {
  const place = placeOf(map, cellAt(point));
  const corner = cornerOf(map, place);
  const [down, across] = [point.y - corner.row, point.x - corner.column];
  const gaps = { U: down, D: map.roomSize.rows - down, L: across, R: map.roomSize.columns - across };
  const room = map.rooms[roomIndexAt(map, place)];
  const [side] = SIDES.filter((each) => roomIndexAt(map, beside(place, each)) >= 0 || room?.open.includes(each)).sort(
    (first, second) => gaps[first] - gaps[second],
  );
  if (!room) return { action: 'add', place, side };
  return side && gaps[side] <= WALL_REACH ? { action: 'wall', place, side } : { action: 'select', place };
}

function layOut(start: Point, keys: Keys): Drag {
  const { action, place, side } = layoutTarget(open.shown(), start);
  if (action === 'add') addRoom(place, side);
  else if (side) toggleWall(place, side);
  else selectByClick(roomUnder(open.shown(), start), keys);
  return {};
}

export function removeRoomUnder(point: Point): Drag {
  if (!warnOfLockAt(point)) removeRooms([roomUnder(open.shown(), point)]);
  return {};
}

/** A drag selects the rooms in a box, and Shift adds to the selection. */
function selectRooms(start: Point, keys: Keys): Drag {
  const map = open.present();
  const kept = keys.shiftKey ? selection() : [];
  if (keys.ctrlKey || keys.metaKey) {
    selectByClick(roomUnder(map, start), keys);
    return {};
  }
  const places = (point: Point): Cell[] =>
    cellsOf(areaBetween(placeOf(map, cellAt(start)), placeOf(map, cellAt(point))));
  return { move: (point) => select([...kept, ...places(point).map((place) => roomIndexAt(map, place))]) };
}

const warnOfLockAt = (point: Point): boolean => warnOfLock([roomUnder(open.present(), point)]);

const paint = (map: MapDocument, cells: readonly Cell[], tile: string): MapDocument =>
  painted(
    map,
    cells.map((cell) => ({ ...cell, tile })),
  );

function stroke(label: string, start: Point, change: (map: MapDocument, cells: Cell[]) => MapDocument): Drag {
  const gesture = Symbol();
  let last = cellAt(start);
  warnOfLockAt(start);
  return {
    move(point) {
      open.edit(label, (map) => change(map, lineBetween(last, cellAt(point))), gesture);
      last = cellAt(point);
    },
  };
}

/** In a blend, a room may be empty as air is or as a dungeon's floor is. */
function emptyTileAt(map: MapDocument, cell: Cell): string {
  const { tiles, empty } = tileSetOfMap(map);
  const text = rowsOfRoom(map, placeOf(map, cell)).join('');
  const count = (symbol: string): number => text.split(symbol).length;
  return tiles.reduce(
    (best, { role, symbol }) => (role === 'empty' && count(symbol) > count(best) ? symbol : best),
    empty,
  );
}

function erase(map: MapDocument, cells: readonly Cell[]): MapDocument {
  const changes = cells.map((cell) => ({ ...cell, tile: emptyTileAt(map, cell) }));
  return painted(
    map,
    changes.filter(({ row, column, tile }) => map.rows[row]?.[column] !== tile),
  );
}

function box(start: Point): Drag {
  const change = (point: Point) => (map: MapDocument) =>
    paint(map, cellsOf(areaBetween(cellAt(start), cellAt(point))), brushTile(map));
  let endPreview: (() => void) | undefined;
  warnOfLockAt(start);
  return {
    move(point) {
      endPreview = open.preview('tool', change(point));
    },
    end(point) {
      endPreview?.();
      open.edit('box', change(point));
    },
  };
}

/** Fills no further than the room. */
function fill(start: Point): Drag {
  warnOfLockAt(start);
  open.edit('fill', (map) => {
    const room = {
      ...cornerOf(map, placeOf(map, cellAt(start))),
      width: map.roomSize.columns,
      height: map.roomSize.rows,
    };
    return paint(map, floodFrom(map.rows, cellAt(start), room), brushTile(map));
  });
  return {};
}

function picker(start: Point): Drag {
  const { row, column } = cellAt(start);
  const tile = open.present().rows[row]?.[column];
  if (tile) chooseTile(tile);
  return {};
}

/** A stroke that starts on a pin takes pins away. */
function pin(start: Point): Drag {
  const pins = !open.present().pins.some((each) => placeKey(each) === placeKey(cellAt(start)));
  return stroke(pins ? 'pinning' : 'unpinning', start, (map, cells) => withPins(map, cells, pins));
}

const brush = (start: Point): Drag => stroke('painting', start, (map, cells) => paint(map, cells, brushTile(map)));
const eraser = (start: Point): Drag => stroke('erasing', start, erase);

export const TOOLS: Readonly<Record<ToolName, Tool>> = {
  select: { label: 'Select', key: 'S', icon: MousePointer2, cursor: 'default', press: selectRooms },
  rooms: { label: 'Rooms and walls', key: 'W', icon: LayoutGrid, cursor: 'pointer', press: layOut },
  brush: { label: 'Brush', key: 'B', icon: Brush, cursor: 'crosshair', press: brush },
  eraser: { label: 'Eraser', key: 'E', icon: Eraser, cursor: 'crosshair', press: eraser },
  box: { label: 'Box', key: 'X', icon: Square, cursor: 'crosshair', press: box },
  fill: { label: 'Fill', key: 'F', icon: PaintBucket, cursor: 'crosshair', press: fill },
  picker: { label: 'Picker', key: 'I', icon: Pipette, cursor: 'copy', press: picker },
  pin: { label: 'Pin', key: 'P', icon: Pin, cursor: 'crosshair', press: pin },
  pan: { label: 'Pan', key: 'H', icon: Hand, cursor: 'grab', press: () => undefined },
};
