import type { Side } from '../../../../shared/maps/sides.ts';
import type { LearntGame, Weights } from '../model.ts';
import type { Palette } from './palette.ts';

/** The edge of a finished room, as its neighbour sees it. */
export interface Edge {
  /** Its tiles, from the top or from the left. */
  readonly tiles: readonly number[];
  /** Where along it the player can cross both ways. */
  readonly ways: readonly number[];
}

/** What is asked of one room. */
export interface Brief {
  readonly palette: Palette;
  readonly open: string;
  /** The game that gives it its walls and its way of moving. */
  readonly lead: LearntGame;
  /** They add up to 1. */
  readonly weights: Weights;
  /** What lies beyond its open sides, where that is settled. */
  readonly edges: Partial<Record<Side, Edge>>;
  /** Tiles to keep, by cell. */
  readonly pins: ReadonlyMap<number, number>;
}
