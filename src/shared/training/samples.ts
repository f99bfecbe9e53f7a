import type { Stage } from '../games/rpg/stage.ts';
import type { Rows } from '../level/rows.ts';
import type { TileSetChoice } from '../level/tile-sets.ts';

export interface TilesSample extends TileSetChoice {
  readonly type: 'tiles';
  readonly rows: Rows;
}

export interface StageSample {
  readonly type: 'stage';
  readonly battles: Stage;
}

/** The starts of a chart's notes and of a model's presses, as shares of a stretch of song. */
export interface PressesSample {
  readonly type: 'presses';
  readonly charted: readonly number[];
  readonly pressed: readonly number[];
}

/** Something that a model makes as it stands, to show how its training goes. */
export type Sample = (TilesSample | StageSample | PressesSample) & { readonly caption: string };

export function platformerSample(rows: Rows, caption: string): Sample {
  return { type: 'tiles', game: 'mario', rows, caption };
}
