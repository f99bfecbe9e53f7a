import { type PointerEvent as ReactPointerEvent, type RefObject, useEffect } from 'react';
import type { Size } from './Drawing.tsx';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** `move` is also called for the press itself. */
export interface Drag<Place = Point> {
  move?(place: Place): void;
  end?(place: Place): void;
}

export function pointIn(box: DOMRect, { clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>): Point {
  return { x: clientX - box.left, y: clientY - box.top };
}

/** A handler for `onPointerDown` that follows the pointer until it is released, in the element's own pixels. */
export function onDrag(
  start: (point: Point, press: ReactPointerEvent, size: Size) => Drag | undefined,
): (press: ReactPointerEvent<HTMLElement>) => void {
  return (press) => {
    const element = press.currentTarget;
    const box = element.getBoundingClientRect();
    let point = pointIn(box, press);
    const drag = start(point, press, box);
    if (!drag) return;
    const finished = new AbortController();
    const move = (event: PointerEvent): void => {
      point = pointIn(box, event);
      drag.move?.(point);
    };
    const end = (): void => {
      finished.abort();
      drag.end?.(point);
    };
    element.setPointerCapture(press.pointerId);
    element.addEventListener('pointermove', move, finished);
    for (const type of ['pointerup', 'pointercancel']) window.addEventListener(type, end, finished);
    drag.move?.(point);
  };
}

/** React's own wheel listeners are passive, and so could not keep the browser from zooming the page. */
export function useWheel(
  target: RefObject<HTMLElement | null>,
  handle: (event: WheelEvent, point: Point, size: Size) => void,
): void {
  useEffect(() => {
    const element = target.current;
    if (!element) return undefined;
    const listener = (event: WheelEvent): void => {
      event.preventDefault();
      const box = element.getBoundingClientRect();
      handle(event, pointIn(box, event), box);
    };
    element.addEventListener('wheel', listener, { passive: false });
    return () => element.removeEventListener('wheel', listener);
  }, [target, handle]);
}
