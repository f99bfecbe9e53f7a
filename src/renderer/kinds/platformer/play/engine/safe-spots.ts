import { step } from '../../../../../shared/games/platformer/game.ts';
import type { GameState } from '../../../../../shared/games/platformer/state.ts';
import type { Terrain } from '../../../../../shared/games/platformer/terrain.ts';
import { TILE } from '../../../../../shared/games/platformer/tiles.ts';
import { shiftGame } from './shift.ts';

const MOST_SPOTS = 64;
/** A retry begins at least this long before the mishap, which leaves room for a run-up. */
const RUN_UP_TICKS = 20;
/** A spot is safe if nothing happens to a player who stands there this long. */
const CALM_TICKS = 30;

function isSafe(spot: GameState, terrain: Terrain): boolean {
  const state = spot.copy();
  for (let tick = 0; tick < CALM_TICKS; tick++) step(state, terrain, 0);
  return state.status === 'running' && state.mode >= spot.mode && state.player.grounded;
}

/** Moments of a game to go back to, each with the player standing still. */
export class SafeSpots {
  private spots: GameState[];
  /** The spot of the last retry. A quick second death leads to it again, and no further back. */
  private lastUsed: GameState | undefined;

  constructor(start: GameState) {
    this.spots = [start.copy()];
  }

  note(state: GameState): void {
    const { player } = this.spots[this.spots.length - 1];
    const hasMoved = Math.hypot(state.player.x - player.x, state.player.y - player.y) >= TILE;
    if (!hasMoved || !state.player.grounded || state.status !== 'running') return;
    const spot = state.copy();
    spot.player.vx = 0;
    this.spots = [...this.spots.slice(1 - MOST_SPOTS), spot];
  }

  /** The latest safe moment before `now`. Asked again by a player who is alive, it goes further back. */
  before(now: GameState, terrain: Terrain): GameState {
    const isFarEnough = (spot: GameState): boolean =>
      spot.tick <= now.tick - RUN_UP_TICKS || (spot === this.lastUsed && now.status === 'lose');
    const index = this.spots.findLastIndex((spot) => isFarEnough(spot) && isSafe(spot, terrain));
    this.spots = this.spots.slice(0, Math.max(0, index) + 1);
    this.lastUsed = this.spots[this.spots.length - 1];
    return this.lastUsed.copy();
  }

  /** Follows a course that has forgotten its first columns. The newest spot is always kept. */
  shift(columns: number, terrainHeight: number): void {
    this.spots = this.spots.filter(({ player }, index, all) => player.x >= columns * TILE || index === all.length - 1);
    for (const spot of this.spots) shiftGame(spot, columns, terrainHeight);
  }
}
