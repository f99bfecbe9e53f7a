import type { RegenerateRequest } from './generated-level.ts';
import type { Rows } from './rows.ts';

export const DEFAULT_ALTERNATIVES = 6;
export const DEFAULT_VARIETY = 0.5;
export const DEFAULT_CANDIDATES = 40;
export const DEFAULT_FLOOR = 0.3;

/** DAGP's own settings, for those who want them. Each follows from the variety if it is left out. */
export interface VarietySettings {
  /** n: the candidates drawn at a time. */
  readonly candidates?: number;
  /** d: the least distance between picks, in tiles per 28 columns. */
  readonly leastDistance?: number;
  /** The lowest score worth showing, from 0 to 1. */
  readonly floor?: number;
}

/** Alternatives for the segments marked `regenerate`: one of them, a range, or the whole level. */
export interface AlternativesRequest extends RegenerateRequest, VarietySettings {
  readonly count: number;
  /** From 0, close to what is there, to 1, wild. Null spreads the alternatives over that whole range. */
  readonly variety: number | null;
  /** For "more like this": the rows of an earlier alternative to search around, in place of what is there. */
  readonly around?: Rows;
}

export interface Alternative {
  /** From the first column of the first marked segment to the last of the last, at the level's own height. */
  readonly rows: Rows;
  readonly difficulty: number;
  /** From 0 to 1: how well it fits the curve and how clean and varied it is. */
  readonly score: number;
  /** The tiles in which it differs from what is there now. */
  readonly distance: number;
}

export interface AlternativesResult {
  /** The first column that the alternatives replace. */
  readonly column: number;
  readonly alternatives: readonly Alternative[];
  /** What the user should be told, such as that fewer were found than asked for. */
  readonly notes: readonly string[];
}

/** The steps from one alternative to another for the same marked segments. */
export interface MorphRequest extends RegenerateRequest {
  readonly from: Rows;
  readonly to: Rows;
}

/** d for a variety, in tiles per 28 columns. */
export function leastDistanceOf(variety: number): number {
  return Math.round(8 + 20 * variety + 28 * variety ** 2);
}
