import { TICK_SECONDS } from '../../shared/games/platformer/state.ts';
import type { Terrain } from '../../shared/games/platformer/terrain.ts';
import { ENEMY_SYMBOLS, STOPS_LANDING, TILE, TRAITS } from '../../shared/games/platformer/tiles.ts';
import { SEGMENT_WIDTH } from '../../shared/level/difficulty.ts';
import { clamp } from '../../shared/numbers.ts';

/** The time for a column with and without a hazard, against the player's pace. They average 1 at a third hazards. */
const EASY_COLUMN = 0.98;
const HARD_COLUMN = 1.04;
const ENEMY_CODES = new Set([...ENEMY_SYMBOLS].map((symbol) => symbol.charCodeAt(0)));

export function ticksPerColumn(pace: number): number {
  return pace / TICK_SECONDS / SEGMENT_WIDTH;
}

function isHazard(terrain: Terrain, column: number): boolean {
  if (!(TRAITS[terrain.tileAt(column, terrain.height - 1)] & STOPS_LANDING)) return true;
  for (let row = 0; row < terrain.height; row++) if (ENEMY_CODES.has(terrain.symbolAt(column, row))) return true;
  return false;
}

/** When a player who kept exactly to its pace would be at each place of a stretch. */
export class Schedule {
  private readonly ticks: number[];

  constructor(
    terrain: Terrain,
    pace: number,
    private readonly firstColumn: number,
    firstTick: number,
    lastColumn: number,
  ) {
    this.ticks = [firstTick];
    for (let column = firstColumn, tick = firstTick; column <= Math.max(firstColumn, lastColumn); column++) {
      tick += ticksPerColumn(pace) * (isHazard(terrain, column) ? HARD_COLUMN : EASY_COLUMN);
      this.ticks.push(tick);
    }
  }

  dueTick(x: number): number {
    const position = x / TILE - this.firstColumn;
    const index = clamp(Math.floor(position), 0, this.ticks.length - 2);
    return this.ticks[index] + (position - index) * (this.ticks[index + 1] - this.ticks[index]);
  }
}
