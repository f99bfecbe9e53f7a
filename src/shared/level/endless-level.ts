import { range } from '../numbers.ts';
import { isOpenGround } from './ground.ts';
import { joinColumns, type Rows, sliceColumns, widthOf } from './rows.ts';
import { ENDLESS_WIDTH, type EndlessSegment, type EndlessState } from './streams.ts';

/** Three quarters of an hour at a regular pace. */
export const KEPT_SEGMENTS = 1000;

/** The latest part of a level without end. */
export class EndlessLevel {
  state: EndlessState | null = null;
  firstColumn = 0;
  private readonly segments: Rows[] = [];

  get endColumn(): number {
    return this.firstColumn + this.segments.length * ENDLESS_WIDTH;
  }

  add({ rows, state }: EndlessSegment): void {
    this.state = state;
    if (this.segments.push(rows) <= KEPT_SEGMENTS) return;
    this.segments.shift();
    this.firstColumn += ENDLESS_WIDTH;
  }

  /** The columns from one up to another, with each end moved to open ground for a start and a flag; outwards if it can be. */
  stretch(from: number, to: number): Rows {
    const rows = joinColumns(this.segments);
    const [start, end] = [from, to].map((column) => Math.max(0, column - this.firstColumn));
    const open = range(widthOf(rows)).filter((column) => isOpenGround(rows, column));
    const first = open.findLast((column) => column <= start) ?? open[0] ?? start;
    const last = open.find((column) => column >= end - 1) ?? open.at(-1) ?? end - 1;
    return first < last
      ? sliceColumns(rows, first, last + 1 - first)
      : sliceColumns(rows, start, Math.max(1, end - start));
  }
}
