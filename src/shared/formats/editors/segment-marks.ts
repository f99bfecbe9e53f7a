import type { LevelSegment } from '../../level/generated-level.ts';
import { segmentSchema } from '../level-json.ts';

/** Editors hold each segment as a rectangle of this type, with these fields. */
export const SEGMENT_TYPE = 'Segment';
export const SEGMENT_FIELDS = ['difficulty', 'target', 'startSeconds', 'endSeconds'] as const;

/** Reads such a rectangle; `left` and `width` are in tiles. */
export function segmentFrom(left: number, width: number, fields: object): LevelSegment | undefined {
  return segmentSchema.safeParse({ ...fields, column: Math.round(left), width: Math.round(width) }).data;
}

/** Marks that no longer lie side by side over the whole level, because it was resized, are worth nothing. */
export function coveringSegments(marks: readonly LevelSegment[], width: number): LevelSegment[] | undefined {
  const sorted = marks.toSorted((first, second) => first.column - second.column);
  const starts = [...sorted.map(({ column }) => column), width];
  const covers = starts[0] === 0 && sorted.every((mark, index) => mark.column + mark.width === starts[index + 1]);
  return covers ? sorted : undefined;
}
