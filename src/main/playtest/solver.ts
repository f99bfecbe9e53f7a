import { formatButtons } from '../../shared/games/platformer/buttons.ts';
import { newGame } from '../../shared/games/platformer/game.ts';
import { Terrain } from '../../shared/games/platformer/terrain.ts';
import type { Cell, Rows } from '../../shared/level/rows.ts';
import { Course } from './course.ts';
import { findWay, type Way } from './find-way.ts';
import { firstWaypoint, trackBetween } from './waypoint.ts';

export type Verdict = 'playable' | 'unplayable' | 'unknown';

export interface SolveOptions {
  /** The most ticks to simulate. It counts work and not time, so a result is the same on every machine. */
  readonly budget?: number;
}

export interface Solution {
  readonly verdict: Verdict;
  /** One string per tick that wins the level; empty unless it is playable. */
  readonly buttons: readonly string[];
  /** The furthest column that the player reached, on foot or in the air. */
  readonly furthestColumn: number;
  /** The furthest cell that the player stood in: in an unplayable level, where it gets stuck. */
  readonly spot: Cell;
  readonly steps: number;
}

/** A budget for training loops: a few milliseconds, which finds the way through nearly all short levels with one. */
export const QUICK_BUDGET = 6000;

export function defaultBudget(columns: number): number {
  return 12_000_000 + 500 * columns;
}

export function verdictOf({ outcome }: Way): Verdict {
  return outcome === 'arrived' ? 'playable' : outcome === 'unknown' ? 'unknown' : 'unplayable';
}

/** Looks for buttons that finish a level, starting small. */
export function solve(rows: Rows, options: SolveOptions = {}): Solution {
  const terrain = new Terrain(rows);
  const start = firstWaypoint(newGame(terrain));
  const course = new Course(terrain, start.state, options.budget ?? defaultBudget(terrain.width));
  const way = findWay(course, start);
  const buttons = way.outcome === 'arrived' ? Array.from(trackBetween(start, way.end).buttons, formatButtons) : [];
  const { furthestColumn, spot, steps } = course;
  return { verdict: verdictOf(way), buttons, furthestColumn, spot, steps };
}
