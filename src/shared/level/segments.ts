import { roundTo } from '../numbers.ts';
import { mapChanged } from '../project/pieces.ts';
import { difficultyOf, SEGMENT_HEIGHT, SEGMENT_WIDTH } from './difficulty.ts';
import { groundRowOf } from './ground.ts';
import type { Segment } from './platformer-document.ts';
import { type Cell, joinColumns, type Rows, sliceColumns, widthOf } from './rows.ts';

/** Where each segment lies in its level. */
export interface Layout {
  readonly rows: Rows;
  readonly width: number;
  readonly height: number;
  /** The first column of each segment, and then the width of the level. */
  readonly columns: readonly number[];
}

const layouts = new WeakMap<readonly Segment[], Layout>();

export function layoutOf(segments: readonly Segment[]): Layout {
  let layout = layouts.get(segments);
  if (!layout) {
    const columns = [0];
    for (const [index, { rows }] of segments.entries()) columns.push(columns[index] + widthOf(rows));
    const rows = joinColumns(segments.map((segment) => segment.rows));
    layout = { rows, width: widthOf(rows), height: rows.length, columns };
    layouts.set(segments, layout);
  }
  return layout;
}

const counted = new WeakMap<Rows, { readonly groundRow: number; readonly difficulty: number }>();

/** The difficulty of each segment of a level. Only those that were not seen before are counted. */
export function difficultiesOf(segments: readonly Segment[]): number[] {
  const groundRow = groundRowOf(layoutOf(segments).rows);
  return segments.map(({ rows }) => {
    const known = counted.get(rows);
    const difficulty = known?.groundRow === groundRow ? known.difficulty : difficultyOf(rows, groundRow);
    counted.set(rows, { groundRow, difficulty });
    return difficulty;
  });
}

/** The last index whose entry in an ascending list of boundaries is at most `value`; the final boundary only closes. */
export function spanAt(boundaries: readonly number[], value: number): number {
  let [low, high] = [0, boundaries.length - 2];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (boundaries[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The index of the segment that holds a column; the nearest one for a column outside the level. */
export function segmentAt(segments: readonly Segment[], column: number): number {
  return spanAt(layoutOf(segments).columns, column);
}

export function segmentOf(rows: Rows): Segment {
  return { locked: false, rows, pins: [] };
}

/** Open sky over a floor that is `groundRows` deep. */
export function flatSegment(height = SEGMENT_HEIGHT, groundRows = 1): Segment {
  const tileOf = (row: number): string => (row < height - groundRows ? '-' : 'X');
  return segmentOf(Array.from({ length: height }, (_, row) => tileOf(row).repeat(SEGMENT_WIDTH)));
}

/** A flat segment whose floor meets that of a level. */
export function flatSegmentFor(segments: readonly Segment[]): Segment {
  const { rows, width, height } = layoutOf(segments);
  const isFloor = (row: string): boolean => row.replaceAll('X', '').length < width / 2;
  const groundRows = height - 1 - rows.findLastIndex((row) => !isFloor(row));
  return flatSegment(height, Math.max(1, Math.min(groundRows, height - SEGMENT_HEIGHT + 1)));
}

/** Cuts a level into segments of the usual width; the last takes what is left. */
export function cutIntoSegments(rows: Rows): Segment[] {
  return Array.from({ length: Math.ceil(widthOf(rows) / SEGMENT_WIDTH) }, (_, index) =>
    segmentOf(sliceColumns(rows, index * SEGMENT_WIDTH, SEGMENT_WIDTH)),
  );
}

/** Every pin, in the columns of the whole level. */
export function pinsOf(segments: readonly Segment[]): Cell[] {
  const { columns } = layoutOf(segments);
  return segments.flatMap(({ pins }, index) =>
    pins.map(({ row, column }) => ({ row, column: column + columns[index] })),
  );
}

/** Whether the designer has claimed any of it. */
export function isClaimed(segment: Segment): boolean {
  return segment.locked || segment.pins.length > 0;
}

/** Adds flat segments or drops unclaimed ones from the end, to come as near to `count` as the designer's work allows. */
export function withSegmentCount(segments: readonly Segment[], count: number): readonly Segment[] {
  const length = Math.max(1, count, segments.findLastIndex(isClaimed) + 1);
  if (length === segments.length) return segments;
  return Array.from({ length }, (_, index) => segments[index] ?? flatSegmentFor(segments));
}

/** Gives each newly locked segment its place in the song, and takes it from the unlocked ones. */
export function withAnchors(segments: readonly Segment[], startSeconds: readonly number[]): readonly Segment[] {
  return mapChanged(segments, (segment, index) => {
    if (segment.locked === (segment.lockedAtSeconds !== undefined)) return segment;
    const { lockedAtSeconds: _, ...unanchored } = segment;
    if (!segment.locked) return unanchored;
    return index < startSeconds.length ? { ...segment, lockedAtSeconds: roundTo(startSeconds[index], 2) } : segment;
  });
}
