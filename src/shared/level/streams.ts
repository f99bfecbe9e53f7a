import type { Curve } from '../curve/curve.ts';
import type { Player } from '../players.ts';
import type { Rows } from './rows.ts';

// Levels that are made while they are played. Each request holds all that the generator needs, so any worker can
// answer it and nothing grows with the length of the run.

/** The lowest and highest diversity that counts as fun: one deviation either side of people's overworld levels. */
export type FunBand = readonly [number, number];
export const FUN_BAND: FunBand = [0.26, 0.94];

export const isFun = (diversity: number): boolean => diversity >= FUN_BAND[0] && diversity <= FUN_BAND[1];

export const ENDLESS_WIDTH = 14;

/** What the endless generator remembers. Pass it back unchanged. */
export interface EndlessState {
  readonly count: number;
  /** The latest segments, oldest first. */
  readonly recent: readonly Rows[];
  readonly memory: readonly number[];
}

export interface EndlessRequest {
  readonly seed: number;
  readonly band: FunBand;
  /** Null for the first segment. */
  readonly state: EndlessState | null;
}

/** Fourteen more columns. */
export interface EndlessSegment {
  readonly rows: Rows;
  readonly state: EndlessState;
}

/** A segment of a live level that has been made. */
export interface LiveSegment {
  readonly rows: Rows;
  readonly target: number;
  /** When, in the song, the player first reached it; null until then. */
  readonly startSeconds: number | null;
}

/** How many of the latest segments a live request should hold. */
export const LIVE_MEMORY = 24;

export interface LiveRequest {
  readonly curve: Curve;
  /** Whose pace to assume until the player's own is known. */
  readonly player: Player;
  readonly seed: number;
  /** The number of the segment wanted, from 0. */
  readonly index: number;
  /** The latest segments, oldest first. */
  readonly recent: readonly LiveSegment[];
  readonly nowSeconds: number;
  /** How far through the newest segment reached the player has got, from 0 to 1. */
  readonly progress: number;
}

export interface LiveAnswer {
  readonly rows: Rows;
  readonly target: number;
  /** The song is expected to end in it, so it has ground for the flag. */
  readonly isLast: boolean;
}

/** Where the `paper` method's next try comes from when a segment cannot be played. */
export const RESAMPLINGS = ['random', 'policy', 'none'] as const;
export type Resampling = (typeof RESAMPLINGS)[number];
