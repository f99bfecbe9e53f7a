import { z } from 'zod';
import { range } from '../../numbers.ts';

/** A frame is one column of the level, and one gene. The runner crosses it in five ticks. */
export const FRAMES_PER_SECOND = 12;
export const TICKS_PER_FRAME = 5;
export const TICKS_PER_SECOND = FRAMES_PER_SECOND * TICKS_PER_FRAME;

/** Heights run from 0 at the ground to 1, over this many square cells. */
export const ROWS = 16;
export const CELL = 1 / ROWS;

export const SECTION_SECONDS = 8;
export const SECTION_FRAMES = SECTION_SECONDS * FRAMES_PER_SECOND;
/** The length of a press that is not held. */
export const TAP_SECONDS = 0.08;
export const LONGEST_SECONDS = 2 * 60 * 60 + 1;

export const ELEMENT_KINDS = ['green', 'bullet', 'hole', 'block'] as const;
export type ElementKind = (typeof ELEMENT_KINDS)[number];

export const BLOCK_SHAPES = ['pillar', 'square', 'corner', 'podium'] as const;
export type BlockShape = (typeof BLOCK_SHAPES)[number];

const seconds = z.number().min(0).max(LONGEST_SECONDS);
/** Set on what the user made or moved, which regeneration then leaves alone. */
const edited = z.boolean().optional();

export const pressSchema = z.object({ startSeconds: seconds, endSeconds: seconds, edited }).readonly();

const elementSchema = z
  .object({
    kind: z.enum(ELEMENT_KINDS),
    frame: z.int().min(0),
    /** The height of its underside. */
    y: z.number().min(0).max(1),
    /** Blocks only; a square if left out. */
    shape: z.enum(BLOCK_SHAPES).optional(),
    edited,
  })
  .readonly();

export const runnerLevelSchema = z
  .object({
    durationSeconds: seconds,
    presses: z.array(pressSchema).readonly(),
    elements: z.array(elementSchema).readonly(),
  })
  .readonly();

export type Press = z.infer<typeof pressSchema>;
export type RunnerElement = z.infer<typeof elementSchema>;
/** The guideline is not stored, since it follows from the presses. */
export type RunnerLevel = z.infer<typeof runnerLevelSchema>;

export function frameCount(durationSeconds: number): number {
  return Math.max(1, Math.ceil(durationSeconds * FRAMES_PER_SECOND));
}

/** The frames from `frame` up to, but not including, `endFrame`. */
export interface Section {
  readonly frame: number;
  readonly endFrame: number;
}

/** The pieces that are locked and regenerated, side by side. */
export function sectionsOf({ durationSeconds }: RunnerLevel): Section[] {
  const frames = frameCount(durationSeconds);
  return range(Math.ceil(frames / SECTION_FRAMES)).map((index) => ({
    frame: index * SECTION_FRAMES,
    endFrame: Math.min(frames, (index + 1) * SECTION_FRAMES),
  }));
}

export function sectionAt(frame: number): number {
  return Math.floor(frame / SECTION_FRAMES);
}

/** The height in cells of each column of a block, from its own frame rightwards. */
const COLUMN_HEIGHTS: Readonly<Record<BlockShape, readonly number[]>> = {
  pillar: [3],
  square: [2, 2],
  corner: [3, 1],
  podium: [1, 2, 1],
};

/** The part of one frame that an element fills. */
export interface Span {
  readonly frame: number;
  readonly bottom: number;
  readonly top: number;
}

export function spansOf({ kind, frame, y, shape = 'square' }: RunnerElement): Span[] {
  if (kind === 'hole') return [{ frame, bottom: -CELL, top: 0 }];
  const heights = kind === 'block' ? COLUMN_HEIGHTS[shape] : [1];
  return heights.map((cells, offset) => ({ frame: frame + offset, bottom: y, top: y + cells * CELL }));
}
