import { mapChanged } from '../project/pieces.ts';
import type { Segment } from './platformer-document.ts';
import { type Cell, type Rows, widthOf } from './rows.ts';
import { layoutOf, segmentAt } from './segments.ts';

export interface TileChange extends Cell {
  readonly tile: string;
}

/**
 * Nobody writes in a locked segment. Elsewhere the designer's `hand` writes anywhere and pins what it writes, while
 * `automatic` work leaves pinned tiles alone.
 */
export type Author = 'hand' | 'automatic';

const keyOf = ({ row, column }: Cell): number => row * 2 ** 24 + column;

/** Applies `change` to each unlocked segment that some of the cells fall in, giving it those in its own columns. */
function changeSegments<Item extends Cell>(
  segments: readonly Segment[],
  cells: Iterable<Item>,
  change: (segment: Segment, cells: readonly Item[]) => Segment,
): readonly Segment[] {
  const { columns, width, height } = layoutOf(segments);
  const groups: Item[][] = [];
  for (const cell of cells) {
    if (cell.row < 0 || cell.row >= height || cell.column < 0 || cell.column >= width) continue;
    const index = segmentAt(segments, cell.column);
    groups[index] ??= [];
    groups[index].push({ ...cell, column: cell.column - columns[index] });
  }
  return mapChanged(segments, (segment, index) =>
    groups[index] && !segment.locked ? change(segment, groups[index]) : segment,
  );
}

function withPins(segment: Segment, cells: readonly Cell[], pinned: boolean): Segment {
  const pins = new Map(segment.pins.map((pin) => [keyOf(pin), pin]));
  for (const { row, column } of cells) {
    if (pinned) pins.set(keyOf({ row, column }), { row, column });
    else pins.delete(keyOf({ row, column }));
  }
  if (pins.size === segment.pins.length) return segment;
  return { ...segment, pins: [...pins.values()].sort((a, b) => keyOf(a) - keyOf(b)) };
}

function withTiles(segment: Segment, changes: readonly TileChange[]): Segment {
  const grid = segment.rows.map((row) => row.split(''));
  for (const { row, column, tile } of changes) grid[row][column] = tile;
  const rows = mapChanged(segment.rows, (_, row) => grid[row].join(''));
  return rows === segment.rows ? segment : { ...segment, rows };
}

/** The one path by which tiles change. It drops whatever falls outside the level or is not the author's to write. */
export function writeTiles(
  segments: readonly Segment[],
  changes: Iterable<TileChange>,
  author: Author,
): readonly Segment[] {
  return changeSegments(segments, changes, (segment, own) => {
    if (author === 'hand') return withPins(withTiles(segment, own), own, true);
    const pinned = new Set(segment.pins.map(keyOf));
    const allowed = own.filter((change) => !pinned.has(keyOf(change)));
    return withTiles(segment, allowed);
  });
}

export function setPins(segments: readonly Segment[], cells: Iterable<Cell>, pinned: boolean): readonly Segment[] {
  return changeSegments(segments, cells, (segment, own) => withPins(segment, own, pinned));
}

/** Every tile of a block whose top left corner is set at `corner`. */
export function blockAt(block: Rows, corner: Cell): TileChange[] {
  return block.flatMap((tiles, row) =>
    Array.from({ length: widthOf(block) }, (_, column) => ({
      row: corner.row + row,
      column: corner.column + column,
      tile: tiles[column],
    })),
  );
}

/** Writes what a generator made, from `column` on and level with the bottom, around the locks and pins. */
export function writeGenerated(segments: readonly Segment[], rows: Rows, column = 0): readonly Segment[] {
  const corner = { row: layoutOf(segments).height - rows.length, column };
  return writeTiles(segments, blockAt(rows, corner), 'automatic');
}
