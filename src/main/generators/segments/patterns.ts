import { columnCount, HEIGHT, type Strip, SYMBOLS } from './strip.ts';

const TILES = SYMBOLS.length;
const TRIPLES = TILES ** 3;

function triple(strip: Strip, top: number): number {
  return (strip[top] * TILES + strip[top + 1]) * TILES + strip[top + 2];
}

/** Calls `visit` with the top left cell and the number of each 3 x 3 window that is not all empty. */
function forEachWindow(strip: Strip, visit: (cell: number, pattern: number) => void): void {
  for (let row = 0; row < HEIGHT - 2; row++) {
    let [left, middle] = [triple(strip, row), triple(strip, HEIGHT + row)];
    for (let column = 0; column < columnCount(strip) - 2; column++) {
      const right = triple(strip, (column + 2) * HEIGHT + row);
      if (left + middle + right > 0) visit(column * HEIGHT + row, (left * TRIPLES + middle) * TRIPLES + right);
      left = middle;
      middle = right;
    }
  }
}

/** The 3 x 3 patterns that occur in a corpus. A window with any other pattern is an odd spot. */
export class KnownPatterns {
  private readonly patterns: ReadonlySet<number>;

  constructor(patterns: Iterable<number>) {
    this.patterns = new Set(patterns);
  }

  static of(levels: readonly Strip[]): KnownPatterns {
    const patterns: number[] = [];
    for (const level of levels) forEachWindow(level, (_, pattern) => patterns.push(pattern));
    return new KnownPatterns(patterns);
  }

  toJSON(): number[] {
    return [...this.patterns].sort((a, b) => a - b);
  }

  /** The top left cells of the odd windows, and how many windows are not all empty. */
  oddSpots(strip: Strip): { odd: number[]; windows: number } {
    const odd: number[] = [];
    let windows = 0;
    forEachWindow(strip, (cell, pattern) => {
      windows++;
      if (!this.patterns.has(pattern)) odd.push(cell);
    });
    return { odd, windows };
  }
}
