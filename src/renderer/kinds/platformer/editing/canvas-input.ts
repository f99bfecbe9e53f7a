import type { KeyboardEvent, PointerEvent } from 'react';
import type { Cell } from '../../../../shared/level/rows.ts';
import { clamp } from '../../../../shared/numbers.ts';
import { reveal, useCamera, visibleArea } from '../../../canvas/camera.ts';
import type { Drag, Point } from '../../../canvas/drag.ts';
import { useFix } from '../model/fix.ts';
import { presentLayout } from '../model/level.ts';
import { moveArea, placed } from './area-edits.ts';
import { useCursor, useEditor } from './editor-state.ts';
import { TOOLS } from './tools.ts';

const RIGHT_BUTTON = 2;
const STEPS: Readonly<Record<string, Cell>> = {
  ArrowLeft: { row: 0, column: -1 },
  ArrowRight: { row: 0, column: 1 },
  ArrowUp: { row: -1, column: 0 },
  ArrowDown: { row: 1, column: 0 },
};

function nearestCell({ x, y }: Point): Cell {
  const { width, height } = presentLayout();
  return { row: clamp(Math.floor(y), 0, height - 1), column: clamp(Math.floor(x), 0, width - 1) };
}

function cellUnder(place: Point): Cell | null {
  const cell = nearestCell(place);
  return cell.row === Math.floor(place.y) && cell.column === Math.floor(place.x) ? cell : null;
}

const isSameCell = (a: Cell | null, b: Cell | null): boolean => a?.row === b?.row && a?.column === b?.column;

/** The drag that the keyboard holds, and whether it lasts only as long as Shift is down. */
let held: { readonly drag: Drag<Cell>; readonly byShift: boolean } | null = null;

function releaseHeldDrag(): void {
  const drag = held?.drag;
  const { cell } = useCursor.getState();
  held = null;
  if (cell) drag?.end?.(cell);
}

export function hover(place: Point | null): void {
  const cell = place && cellUnder(place);
  if (!held && !isSameCell(cell, useCursor.getState().cell)) useCursor.setState({ cell, byKeys: false });
}

/** The right button erases and Alt picks, whatever the tool. */
export function press(place: Point, { button, altKey }: PointerEvent): Drag | undefined {
  releaseHeldDrag();
  const start = cellUnder(place);
  const drag =
    start && TOOLS[button === RIGHT_BUTTON ? 'eraser' : altKey ? 'picker' : useEditor.getState().tool].press(start);
  if (!drag) return undefined;
  let last: Cell | null = null;
  return {
    move(point) {
      if (isSameCell(last, nearestCell(point))) return;
      last = nearestCell(point);
      drag.move?.(last);
    },
    end: (point) => drag.end?.(nearestCell(point)),
  };
}

export function moveCursor({ row, column }: Cell): Cell {
  const cell = nearestCell({ x: column, y: row });
  useCursor.setState({ cell, byKeys: true });
  reveal(cell.column - 2, cell.column + 3, cell.row);
  return cell;
}

function cursorInView(): Cell {
  const { left, right, bottom } = visibleArea(useCamera.getState());
  const { cell } = useCursor.getState();
  return cell && cell.column >= left && cell.column < right ? cell : { row: bottom - 2, column: (left + right) >> 1 };
}

function hold(byShift: boolean): void {
  const cell = moveCursor(cursorInView());
  const drag = TOOLS[useEditor.getState().tool].press(cell);
  drag?.move?.(cell);
  held = drag ? { drag, byShift } : null;
}

function onArrow(step: Cell, { shiftKey, ctrlKey, metaKey }: KeyboardEvent): void {
  const { area } = useEditor.getState();
  const stepped = ({ row, column }: Cell): Cell => ({ row: row + step.row, column: column + step.column });
  if (area && (ctrlKey || metaKey)) {
    moveArea(area, placed(area, stepped(area)));
    return;
  }
  if (shiftKey && !held) hold(true);
  const cell = moveCursor(stepped(cursorInView()));
  held?.drag.move?.(cell);
}

function onEnter(): void {
  const wasHeld = held !== null;
  if (!wasHeld) hold(false);
  if (wasHeld || !TOOLS[useEditor.getState().tool].spans) releaseHeldDrag();
}

/** Arrows move the cursor, Enter clicks, Shift with arrows drags, and Control with arrows moves the selection. */
export function onCanvasKey(event: KeyboardEvent): void {
  const step = STEPS[event.key];
  if (event.type === 'keyup') {
    if (event.key === 'Shift' && held?.byShift) releaseHeldDrag();
  } else if (step && !event.altKey) {
    event.preventDefault();
    onArrow(step, event);
  } else if (event.key === 'Enter' && !useFix.getState().offer) {
    event.preventDefault();
    onEnter();
  } else if (event.key !== 'Shift') releaseHeldDrag();
}
