import type { CurveErrors, LevelSegment } from '../level/generated-level.ts';
import type { Rows } from '../level/rows.ts';
import type { Game } from '../level/tile-set.ts';
import type { Format } from './format.ts';

/** A level of any game, the right way up, with whatever else its file or its generator knows about it. */
export interface Level {
  readonly rows: Rows;
  readonly game: Game;
  readonly segments?: readonly LevelSegment[];
  readonly buttons?: readonly string[];
  readonly errors?: CurveErrors;
  /** What the user should be told about how it was read or made, in plain sentences. */
  readonly notes?: readonly string[];
}

export interface LevelReadOptions {
  /** Overrides recognition. */
  readonly game?: Game;
}

export type LevelFormat = Format<Level, LevelReadOptions>;

const EXTRAS = {
  segments: 'the segments and their timing',
  buttons: 'the buttons that finish the level',
} as const;

/** What a level has besides its tiles, less what the format `holds`. */
export function extrasLost(level: Level, holds: readonly (keyof typeof EXTRAS)[] = []): string[] {
  const names = Object.keys(EXTRAS) as (keyof typeof EXTRAS)[];
  return names.filter((name) => level[name]?.length && !holds.includes(name)).map((name) => EXTRAS[name]);
}
