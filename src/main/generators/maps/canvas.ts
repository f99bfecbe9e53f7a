import { createHash } from 'node:crypto';
import type { Rows } from '../../../shared/level/rows.ts';
import type { TileRole, TileSet } from '../../../shared/level/tile-set.ts';
import { range } from '../../../shared/numbers.ts';

/** What the model sees in place of tiles, so that one model serves all games. */
export const KIND = {
  empty: 0,
  ground: 1,
  block: 2,
  platform: 3,
  ladder: 4,
  rope: 5,
  door: 6,
  hazard: 7,
  enemy: 8,
  item: 9,
} as const;
export const KINDS = Object.keys(KIND).length;

const KIND_OF_ROLE: Readonly<Record<TileRole, number>> = {
  ...KIND,
  void: KIND.ground,
  breakable: KIND.block,
  start: KIND.empty,
  exit: KIND.item,
};

export const kindOf = (role: TileRole): number => KIND_OF_ROLE[role];

export const COLUMNS = 16;
export const TALL = 15;
export const SHORT = 11;
export const CELLS = TALL * COLUMNS;

/** A room as kinds of tile, row by row, at its own height or at the model's. */
export type Canvas = Uint8Array;

export function canvasOf(rows: Rows, { bySymbol }: TileSet): Canvas {
  return Uint8Array.from(rows.join(''), (symbol) => kindOf(bySymbol.get(symbol)?.role ?? 'empty'));
}

// The paper's padding: two more copies of the top floor row and of the bottom one.
const STRETCHED_ROWS = [0, 1, 2, 2, 2, 3, 4, 5, 6, 7, 8, 8, 8, 9, 10];
const NOT_COPIED: readonly number[] = [KIND.rope, KIND.enemy, KIND.item, KIND.platform];

/** Stretches a short room to the model's height, or the reverse. */
export function withHeight(canvas: Canvas, rows: number): Canvas {
  if (canvas.length === rows * COLUMNS) return canvas;
  const sources = rows === TALL ? STRETCHED_ROWS : range(SHORT).map((row) => STRETCHED_ROWS.lastIndexOf(row));
  return new Uint8Array(rows * COLUMNS).map((_, cell) => {
    const row = Math.floor(cell / COLUMNS);
    const kind = canvas[sources[row] * COLUMNS + (cell % COLUMNS)];
    return sources[row] === sources[row + 1] && NOT_COPIED.includes(kind) ? KIND.empty : kind;
  });
}

export function mirrored(canvas: Canvas): Canvas {
  return canvas.map((_, cell) => canvas[cell + COLUMNS - 1 - 2 * (cell % COLUMNS)]);
}

export function canvasDistance(first: Canvas, second: Canvas): number {
  let distance = 0;
  for (let cell = 0; cell < first.length; cell++) if (first[cell] !== second[cell]) distance++;
  return distance;
}

/** Lets a model tell a room of its corpus without holding that room. */
export function fingerprint(canvas: Canvas): string {
  return createHash('sha256').update(withHeight(canvas, TALL)).digest('base64url').slice(0, 8);
}

/** The 3 x 3 window whose top left is `corner`, as a number. */
function patternAt(canvas: Canvas, corner: number): number {
  let pattern = 0;
  for (let first = corner; first < corner + 3 * COLUMNS; first += COLUMNS) {
    pattern = ((pattern * KINDS + canvas[first]) * KINDS + canvas[first + 1]) * KINDS + canvas[first + 2];
  }
  return pattern;
}

export function patternsOf(canvas: Canvas): number[] {
  const patterns: number[] = [];
  for (let corner = 0; corner < canvas.length - 2 * COLUMNS; corner++) {
    if (corner % COLUMNS < COLUMNS - 2) patterns.push(patternAt(canvas, corner));
  }
  return patterns;
}
