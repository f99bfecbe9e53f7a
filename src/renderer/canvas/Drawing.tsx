import { type ReactNode, useEffect, useRef } from 'react';
import { together } from '../shell/stores.ts';
import { useTheme } from '../shell/theme.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Anything whose change calls for drawing again, such as a store. */
export interface Source {
  subscribe(listener: () => void): () => void;
}

export interface Painter {
  readonly sources: readonly Source[];
  draw(context: CanvasRenderingContext2D, size: Size): void;
}

export function onResize(element: Element, listener: () => void): () => void {
  const observer = new ResizeObserver(listener);
  observer.observe(element);
  return () => observer.disconnect();
}

export function onChange(sources: readonly Source[], listener: () => void): () => void {
  return together(...[useTheme, ...sources].map((source) => source.subscribe(listener)));
}

/** Clears a canvas, gives it the pixels of its place on the screen, and sets it to be drawn in CSS pixels. */
export function prepareCanvas(context: CanvasRenderingContext2D): Size {
  const { canvas } = context;
  const size = { width: canvas.clientWidth, height: canvas.clientHeight };
  const [width, height] = [size.width, size.height].map((pixels) => Math.round(pixels * devicePixelRatio));
  if (canvas.width === width && canvas.height === height) context.reset();
  else Object.assign(canvas, { width, height });
  context.scale(devicePixelRatio, devicePixelRatio);
  return size;
}

/** A canvas that fills its parent. It is drawn in CSS pixels, at most once a frame, and never by React. */
export function Drawing({ painter }: { readonly painter: Painter }): ReactNode {
  const element = useRef<HTMLCanvasElement>(null);

  useEffect(() => {
    const canvas = element.current;
    const context = canvas?.getContext('2d');
    if (!canvas || !context) return undefined;
    let frame = 0;
    const draw = (): void => {
      frame = 0;
      const size = prepareCanvas(context);
      if (size.width > 0 && size.height > 0) painter.draw(context, size);
    };
    const redraw = (): void => {
      frame ||= requestAnimationFrame(draw);
    };
    document.fonts.ready.then(redraw);
    return together(onResize(canvas, redraw), onChange(painter.sources, redraw), () => cancelAnimationFrame(frame));
  }, [painter]);

  return <canvas ref={element} className="drawing" />;
}
