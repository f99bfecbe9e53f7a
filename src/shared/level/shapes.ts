import { givesFooting } from '../games/platformer/tiles.ts';
import { range } from '../numbers.ts';
import type { Cell, Rows } from './rows.ts';
import { blockAt, type TileChange } from './write-tiles.ts';

export const EMPTY_TILE = '-';
/** The symbols that stand for a whole pipe and a whole cannon. */
export const PIPE = '<';
export const CANNON = 'B';

export interface Area extends Cell {
  readonly width: number;
  readonly height: number;
}

export function areaBetween(first: Cell, second: Cell): Area {
  return {
    row: Math.min(first.row, second.row),
    column: Math.min(first.column, second.column),
    height: Math.abs(first.row - second.row) + 1,
    width: Math.abs(first.column - second.column) + 1,
  };
}

export function contains(area: Area, { row, column }: Cell): boolean {
  return row >= area.row && row < area.row + area.height && column >= area.column && column < area.column + area.width;
}

export function cellsOf({ row, column, width, height }: Area): Cell[] {
  return range(width * height).map((index) => ({
    row: row + Math.floor(index / width),
    column: column + (index % width),
  }));
}

export function tilesIn(rows: Rows, { row, column, width, height }: Area): string[] {
  return rows.slice(row, row + height).map((text) => text.slice(column, column + width));
}

export const painted = (cells: readonly Cell[], tile: string): TileChange[] => cells.map((cell) => ({ ...cell, tile }));

/** So that a fast stroke leaves no holes. */
export function lineBetween(from: Cell, to: Cell): Cell[] {
  const steps = Math.max(1, Math.abs(to.row - from.row), Math.abs(to.column - from.column));
  return range(steps + 1).map((step) => ({
    row: Math.round(from.row + ((to.row - from.row) * step) / steps),
    column: Math.round(from.column + ((to.column - from.column) * step) / steps),
  }));
}

/** The cells within `bounds` that are joined to `start` by tiles like its own. */
export function floodFrom(rows: Rows, start: Cell, bounds: Area): Cell[] {
  const tile = rows[start.row]?.[start.column];
  const found = new Map<string, Cell>();
  const visit = (row: number, column: number): void => {
    const fits = tile !== undefined && rows[row]?.[column] === tile && contains(bounds, { row, column });
    if (fits) found.set(`${row},${column}`, { row, column });
  };
  visit(start.row, start.column);
  for (const { row, column } of found.values()) {
    for (const step of [-1, 1]) {
      visit(row + step, column);
      visit(row, column + step);
    }
  }
  return [...found.values()];
}

const OBJECTS: Readonly<Record<string, readonly [top: string, body: string]>> = {
  [PIPE]: ['<>', '[]'],
  [CANNON]: ['B', 'b'],
};

/** `PIPE` or `CANNON` for any part of one. */
export function objectOf(tile: string): string | undefined {
  return Object.keys(OBJECTS).find((object) => OBJECTS[object].join('').includes(tile));
}

/** A whole pipe or cannon with its top at a cell. Without a height it reaches down to whatever it can stand on. */
export function objectAt(rows: Rows, object: string, top: Cell, height?: number): TileChange[] {
  const [head, body] = OBJECTS[object];
  const column = Math.min(top.column, rows[0].length - head.length);
  const supports = (tile: string): boolean => givesFooting(tile) && objectOf(tile) !== object;
  const isFloor = (text: string, row: number): boolean =>
    row > top.row && [...text.slice(column, column + head.length)].some(supports);
  const floor = rows.findIndex(isFloor);
  const tall = height ?? (floor < 0 ? rows.length : floor) - top.row;
  return blockAt([head, ...range(tall - 1).map(() => body)], { row: top.row, column });
}

/** The cell, or all of the pipe or cannon that it is part of. */
export function wholeObjectAt(rows: Rows, cell: Cell): Cell[] {
  const tile = rows[cell.row]?.[cell.column] ?? EMPTY_TILE;
  const object = objectOf(tile);
  if (!object) return [cell];
  const [head, body] = OBJECTS[object];
  const column = cell.column - Math.max(head.indexOf(tile), body.indexOf(tile));
  const holds = (row: number, parts: string): boolean =>
    [...parts].some((part, offset) => rows[row]?.[column + offset] === part);
  let [top, bottom] = [cell.row, cell.row];
  while (!holds(top, head) && (holds(top - 1, body) || holds(top - 1, head))) top--;
  while (holds(bottom + 1, body)) bottom++;
  return cellsOf({ row: top, column, width: head.length, height: bottom - top + 1 }).filter(
    (part) => objectOf(rows[part.row][part.column] ?? EMPTY_TILE) === object,
  );
}

/** Leaves out air written over air, which would only litter the level with pins. Of two changes the later counts. */
export function withoutIdleAir(rows: Rows, changes: readonly TileChange[]): TileChange[] {
  const last = new Map(changes.map((change) => [`${change.row},${change.column}`, change]));
  return [...last.values()].filter(
    ({ row, column, tile }) => tile !== EMPTY_TILE || rows[row]?.[column] !== EMPTY_TILE,
  );
}
