import { create } from 'zustand';
import { clamp } from '../../shared/numbers.ts';
import type { Size } from './Drawing.tsx';
import type { Point } from './drag.ts';

const TILE_SIZES = [2, 4, 6, 8, 12, 16, 20, 24, 28, 32, 40, 48, 56, 64, 80, 96, 128];
const LARGEST_FIT = 64;
const SMALLEST_FRAMED = 8;

/** A view of a grid, in CSS pixels. `x` and `y` are how far it has scrolled; they are negative in a margin. */
export interface Camera extends Size, Point {
  readonly tile: number;
  readonly columns: number;
  readonly rows: number;
  /** The zoom follows the window until the user sets it. */
  readonly fitted: boolean;
  /** Fitting shows the whole width too, and not just the height. */
  readonly fitsWidth: boolean;
}

export const useCamera = create<Camera>(() => ({
  ...{ x: 0, y: 0, width: 0, height: 0 },
  ...{ tile: 32, columns: 1, rows: 1, fitted: true, fitsWidth: false },
}));

/** Keeps tile edges on whole device pixels. */
export const snap = (pixels: number): number => Math.round(pixels * devicePixelRatio) / devicePixelRatio;

export function moveCamera(change: Partial<Camera>): void {
  const camera = { ...useCamera.getState(), ...change };
  const { width, height, columns, rows, fitted } = camera;
  const largest = Math.min(LARGEST_FIT, height / rows, camera.fitsWidth ? width / columns : Infinity);
  const fitting = TILE_SIZES.findLast((size) => size <= largest) ?? TILE_SIZES[0];
  const tile = snap(fitted ? fitting : camera.tile);
  const within = (scroll: number, spare: number): number => snap(spare < 0 ? spare / 2 : clamp(scroll, 0, spare));
  const x = fitted ? (camera.x * tile) / camera.tile : camera.x;
  useCamera.setState({
    ...camera,
    tile,
    x: within(x, columns * tile - width),
    y: within(camera.y, rows * tile - height),
  });
}

export function panBy(across: number, down: number): void {
  const { x, y } = useCamera.getState();
  moveCamera({ x: x + across, y: y + down });
}

/** The place on the grid under a point of the view, in tiles. */
export function gridPoint(point: Point): Point {
  const { x, y, tile } = useCamera.getState();
  return { x: (point.x + x) / tile, y: (point.y + y) / tile };
}

export function zoomBy(steps: 1 | -1, around?: Point): void {
  const { tile: before, width, height } = useCamera.getState();
  const point = around ?? { x: width / 2, y: height / 2 };
  const sizes = TILE_SIZES.map(snap);
  const tile = steps > 0 ? sizes.find((size) => size > before) : sizes.findLast((size) => size < before);
  const place = gridPoint(point);
  if (tile) moveCamera({ tile, fitted: false, x: place.x * tile - point.x, y: place.y * tile - point.y });
}

/** Scrolls so that a column lies at `share` of the way across the view. */
export function scrollToColumn(column: number, share = 0.5): void {
  const { tile, width } = useCamera.getState();
  moveCamera({ x: column * tile - share * width });
}

/** Scrolls as little as will show the columns from `first` up to `end`, and the row if one is given. */
export function reveal(first: number, end: number, row?: number): void {
  const { x, y, tile, width, height } = useCamera.getState();
  const nearest = (scroll: number, from: number, to: number, size: number): number =>
    Math.min(from * tile, Math.max(scroll, to * tile - size));
  moveCamera({ x: nearest(x, first, end, width), y: row === undefined ? y : nearest(y, row, row + 1, height) });
}

/** Zooms out as far as it takes to centre some columns, until its clean-up is called, which brings the zoom back. */
export function frameColumns(first: number, end: number): () => void {
  const { tile: before, fitted } = useCamera.getState();
  const centreAt = (tile: number, isFitted: boolean): void => {
    moveCamera({ tile, fitted: isFitted });
    scrollToColumn((first + end) / 2);
  };
  const frame = ({ width }: Camera): void => {
    const fitting = TILE_SIZES.findLast((size) => size * (end - first) <= width) ?? 0;
    centreAt(Math.min(before, Math.max(SMALLEST_FRAMED, fitting)), false);
  };
  frame(useCamera.getState());
  const stop = useCamera.subscribe((camera, { width }) => camera.width !== width && frame(camera));
  return () => {
    stop();
    centreAt(before, fitted);
    reveal(first, end);
  };
}

/** The columns and rows that can be seen; each end is one past the last. */
export function visibleArea({
  x,
  y,
  tile,
  width,
  height,
  columns,
  rows,
}: Camera): Record<'left' | 'right' | 'top' | 'bottom', number> {
  return {
    left: Math.max(0, Math.floor(x / tile)),
    right: Math.min(columns, Math.ceil((x + width) / tile)),
    top: Math.max(0, Math.floor(y / tile)),
    bottom: Math.min(rows, Math.ceil((y + height) / tile)),
  };
}
