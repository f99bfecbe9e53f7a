import type { Body } from './body.ts';
import type { Terrain } from './terrain.ts';
import { changedTile, type TileChange } from './tile-changes.ts';
import { CHANGEABLE, TRAITS } from './tiles.ts';

export const TICK_MILLISECONDS = 30;
export const TICK_SECONDS = TICK_MILLISECONDS / 1000;

export type Status = 'running' | 'win' | 'lose' | 'timeout';

/** Small, big or fire. */
export type Mode = 0 | 1 | 2;

/** All that changes during play. It holds no terrain, so a copy costs the same on a level of any length. */
export class GameState {
  status: Status = 'running';
  /** Counts the opening tick, and no frozen ones. */
  tick = 0;
  /** The tick at which the clock runs out; 0 for never. */
  lastTick = 0;
  /** The ticks left of the pause that follows a change of mode. */
  freeze = 0;
  mode: Mode = 0;
  ducking = false;
  wasGrounded = false;
  jumpArmed = false;
  jumpCounter = 0;
  shotArmed = false;
  invulnerability = 0;
  coins = 0;
  lives = 0;
  /** The columns that were active on the last tick. */
  firstActiveColumn = 0;
  lastActiveColumn = -1;
  changes: TileChange | null = null;
  /** How many of the changes opened or closed a way: broken bricks and revealed blocks. */
  reshapedTiles = 0;
  /** Bodies created during the tick in progress. */
  newborn: Body[] | null = null;

  constructor(
    readonly player: Body,
    /** Every other body, newest first. */
    public bodies: Body[],
  ) {}

  copy(): GameState {
    const bodies = this.bodies.slice();
    for (let index = 0; index < bodies.length; index++) bodies[index] = bodies[index].copy();
    const copy = new GameState(this.player.copy(), bodies);
    copy.status = this.status;
    copy.tick = this.tick;
    copy.lastTick = this.lastTick;
    copy.freeze = this.freeze;
    copy.mode = this.mode;
    copy.ducking = this.ducking;
    copy.wasGrounded = this.wasGrounded;
    copy.jumpArmed = this.jumpArmed;
    copy.jumpCounter = this.jumpCounter;
    copy.shotArmed = this.shotArmed;
    copy.invulnerability = this.invulnerability;
    copy.coins = this.coins;
    copy.lives = this.lives;
    copy.firstActiveColumn = this.firstActiveColumn;
    copy.lastActiveColumn = this.lastActiveColumn;
    copy.changes = this.changes;
    copy.reshapedTiles = this.reshapedTiles;
    return copy;
  }
}

/** The character code of a tile as this game has left it. */
export function tileNow(state: GameState, terrain: Terrain, column: number, row: number): number {
  const tile = terrain.tileAt(column, row);
  if ((TRAITS[tile] & CHANGEABLE) === 0) return tile;
  return changedTile(state.changes, Math.max(0, Math.min(column, terrain.width - 1)), row, tile);
}
