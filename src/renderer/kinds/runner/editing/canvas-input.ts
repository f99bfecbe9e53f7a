import type { PointerEvent } from 'react';
import { heightAt, pointOnPath } from '../../../../shared/games/runner/drawing.ts';
import { settled } from '../../../../shared/games/runner/edits.ts';
import {
  CELL,
  FRAMES_PER_SECOND,
  ROWS,
  type RunnerElement,
  sectionAt,
  spansOf,
} from '../../../../shared/games/runner/level.ts';
import { isHeld } from '../../../../shared/games/runner/presses.ts';
import type { Drag, Point } from '../../../canvas/drag.ts';
import { selectByClick } from '../../../shell/selection.ts';
import { pathIn, runner } from '../model/level.ts';
import { movePlayheadToFrame } from '../model/playhead.ts';
import { type Item, isPress, type Stamp, useEditor } from './editor-state.ts';
import { dragItem, dragNewPress, dragPress, guidelineAt, replaceItem } from './item-edits.ts';

export const RIGHT_BUTTON = 2;
/** In cells. */
const HANDLE_REACH = 0.45;
const SLACK = 0.15;

const secondsOf = ({ x }: Point): number => Math.max(0, x / FRAMES_PER_SECOND);

/** A press by its dot or the end of its hold, or else an element. */
export function itemAt({ x, y }: Point): { item: Item; part: 'start' | 'end' } | undefined {
  const level = runner.present();
  const isNear = (seconds: number): boolean => {
    const point = pointOnPath(pathIn(level), seconds);
    return Math.hypot(point[0] - x, point[1] - y) <= HANDLE_REACH;
  };
  const started = level.presses.find(({ startSeconds }) => isNear(startSeconds));
  const ended = level.presses.find((press) => isHeld(press) && isNear(press.endSeconds));
  const height = Math.max(-CELL, heightAt(y));
  const element = level.elements.findLast((each) =>
    spansOf(each).some(({ frame, bottom, top }) => frame === Math.floor(x) && height >= bottom && height < top),
  );
  const item = started ?? ended ?? element;
  return item && { item, part: item === ended && !started ? 'end' : 'start' };
}

/** A green that is put near the guideline goes onto it. */
function placed(element: RunnerElement): RunnerElement {
  const guideline = guidelineAt(element.frame);
  const snaps = element.kind === 'green' && Math.abs(element.y - guideline) < 1.5 * CELL;
  return settled(runner.present(), snaps ? { ...element, y: guideline } : element);
}

export function stampAt(stamp: Stamp, { x, y }: Point): RunnerElement {
  return placed({ ...stamp, frame: Math.floor(x), y: Math.floor(heightAt(y) * ROWS) / ROWS });
}

function dragElement(element: RunnerElement, from: Point): Drag {
  return dragItem(element, ({ x, y }: Point) => {
    const [across, up] = [Math.round(x - from.x), Math.round(from.y - y)];
    return across || up ? placed({ ...element, frame: element.frame + across, y: element.y + up * CELL }) : null;
  });
}

function inSeconds(drag: Drag<number>): Drag {
  return { move: (place) => drag.move?.(secondsOf(place)), end: (place) => drag.end?.(secondsOf(place)) };
}

function erase(): Drag {
  const gesture = Symbol();
  return {
    move(place) {
      const found = itemAt(place);
      if (found) replaceItem(found.item, null, gesture);
    },
  };
}

export function onCanvasPress(place: Point, press: PointerEvent): Drag | undefined {
  const { tool } = useEditor.getState();
  if (tool === 'eraser' || press.button === RIGHT_BUTTON) return erase();
  if (typeof tool !== 'string') return dragItem(null, (now: Point) => stampAt(tool, now));
  const { item, part = 'start' } = itemAt(place) ?? {};
  if (item && isPress(item)) return inSeconds(dragPress(item, part, secondsOf(place), SLACK / FRAMES_PER_SECOND));
  if (tool === 'press') return inSeconds(dragNewPress(secondsOf(place)));
  if (item) return dragElement(item, place);
  useEditor.setState({ picked: null });
  selectByClick(sectionAt(place.x), press);
  movePlayheadToFrame(place.x);
  return undefined;
}
