import type { Curve } from '../curve/curve.ts';
import type { Player } from '../players.ts';
import type { Cell, Rows } from './rows.ts';

/** `paper` is the published algorithm; `studio` is the best we can do for a user. */
export const METHODS = ['studio', 'paper'] as const;
export type Method = (typeof METHODS)[number];

export interface LevelSegment {
  readonly column: number;
  readonly width: number;
  readonly difficulty: number;
  /** The difficulty that was asked of it. */
  readonly target?: number;
  /** When the level's own replay first reaches this segment's first column, and the next one's. */
  readonly startSeconds?: number;
  readonly endSeconds?: number;
}

/** OPARL's errors: targets against the curve, segments against their targets, and segments against the curve. */
export interface CurveErrors {
  readonly inner: number;
  readonly outer: number;
  readonly overall: number;
}

/** A platformer level as the generators return it and the command line prints it. */
export interface GeneratedLevel {
  readonly rows: Rows;
  readonly segments: readonly LevelSegment[];
  /** One string per tick that finishes the level; empty if no such replay was found. */
  readonly buttons: readonly string[];
  readonly errors?: CurveErrors;
  /** What the user should be told, in plain sentences. */
  readonly notes: readonly string[];
}

export interface GenerateRequest {
  readonly curve: Curve;
  readonly player: Player;
  readonly method: Method;
  readonly seed: number;
  /** Overrides the length of the curve. */
  readonly segmentCount?: number;
}

export interface RegenerateRequest {
  /** The whole level, at its own height. */
  readonly rows: Rows;
  /** Side by side, covering every column. Only those marked `regenerate` may change, and no width does. */
  readonly segments: readonly { readonly width: number; readonly locked: boolean; readonly regenerate: boolean }[];
  /** Tiles that keep their value even in a regenerated segment. */
  readonly pins: readonly Cell[];
  /** Without a curve, each segment's target is its present difficulty. */
  readonly curve: Curve | null;
  /** The seed of the player's run, where the level is timed by another than `seed`. */
  readonly runSeed?: number;
  /** How far to stray from what is there, from 0 to 1. Without it, nothing of a segment but its pins is kept. */
  readonly variety?: number | null;
  readonly player: Player;
  readonly method: Method;
  readonly seed: number;
}

/** Sent as each segment is settled. An index comes again when the generator backs up; what followed it is void. */
export interface SegmentProgress {
  readonly index: number;
  readonly column: number;
  readonly rows: Rows;
  /** The share of the work done, from 0 to 1. */
  readonly done: number;
}
