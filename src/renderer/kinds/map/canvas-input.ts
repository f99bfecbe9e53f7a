import type { KeyboardEvent, PointerEvent } from 'react';
import { widthOf } from '../../../shared/level/rows.ts';
import { cornerOf } from '../../../shared/maps/room-tiles.ts';
import { beside, type Side } from '../../../shared/maps/sides.ts';
import { clamp } from '../../../shared/numbers.ts';
import { reveal } from '../../canvas/camera.ts';
import type { Drag, Point } from '../../canvas/drag.ts';
import { cellAt, MARGIN, open, useCursor, useEditor } from './state.ts';
import { removeRoomUnder, TOOLS } from './tools.ts';

const RIGHT_BUTTON = 2;
const ARROWS: Readonly<Record<string, Side>> = { ArrowUp: 'U', ArrowDown: 'D', ArrowLeft: 'L', ArrowRight: 'R' };

const onMap = ({ x, y }: Point): Point => ({ x: x - MARGIN, y: y - MARGIN });

export const hover = (place: Point | null): void => useCursor.setState({ point: place && onMap(place), byKeys: false });

/** The right button removes a room or erases a tile, and Alt picks. */
export function press(place: Point, event: PointerEvent): Drag | undefined {
  const { tool } = useEditor.getState();
  const isRight = event.button === RIGHT_BUTTON;
  if (isRight && tool === 'rooms') return removeRoomUnder(onMap(place));
  const drag = TOOLS[isRight ? 'eraser' : event.altKey ? 'picker' : tool].press(onMap(place), event);
  return drag && { move: (point) => drag.move?.(onMap(point)), end: (point) => drag.end?.(onMap(point)) };
}

function moveCursor({ x, y }: Point): Point {
  const { rows } = open.present();
  const point = { x: clamp(x, -0.5, widthOf(rows) + 0.5), y: clamp(y, -0.5, rows.length + 0.5) };
  useCursor.setState({ point, byKeys: true });
  reveal(point.x + MARGIN - 2, point.x + MARGIN + 2, Math.floor(point.y) + MARGIN);
  return point;
}

export function revealRoom(index: number): void {
  const map = open.present();
  const { row, column } = cornerOf(map, map.rooms[index]);
  const { rows, columns } = map.roomSize;
  for (const edge of [row + rows - 1, row]) reveal(column + MARGIN, column + columns + MARGIN, edge + MARGIN);
  useCursor.setState({ point: { x: column + columns / 2 + 0.5, y: row + rows / 2 }, byKeys: false });
}

/** The drag that lasts while Shift is down. */
let held: Drag | undefined;

/** Arrows move the cursor, Enter clicks, and Shift with the arrows drags. */
export function onCanvasKey(event: KeyboardEvent): void {
  const from = useCursor.getState().point ?? { x: 0.5, y: 0.5 };
  const side = ARROWS[event.key];
  const start = (): Drag | undefined => TOOLS[useEditor.getState().tool].press(from, event);
  if (held && (!event.shiftKey || (event.type === 'keydown' && !side))) {
    held.end?.(from);
    held = undefined;
  }
  if (event.type === 'keyup' || event.altKey || event.ctrlKey || event.metaKey) return;
  if (side) {
    event.preventDefault();
    if (event.shiftKey) held ??= start();
    const { row, column } = beside(cellAt(from), side);
    const point = moveCursor({ x: column + 0.5, y: row + 0.5 });
    held?.move?.(point);
  } else if (event.key === 'Enter') {
    event.preventDefault();
    const drag = start();
    drag?.move?.(moveCursor(from));
    drag?.end?.(from);
  }
}
