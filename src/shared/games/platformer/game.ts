import type { Cell } from '../../level/rows.ts';
import { moveBody } from './behaviour.ts';
import { Body, KINDS } from './body.ts';
import type { Buttons } from './buttons.ts';
import { strikeWithFireball, strikeWithShell, touchPlayer } from './contacts.ts';
import { movePlayer } from './player.ts';
import { cameraOf, spawnBodies, VIEW_WIDTH } from './spawning.ts';
import { GameState, type Mode, TICK_MILLISECONDS } from './state.ts';
import type { Terrain } from './terrain.ts';
import { TILE } from './tiles.ts';

/** Bodies live this far outside the view, and this far below the level. */
const SIDE_MARGIN = 64;
const BOTTOM_MARGIN = 32;

/** No tile further than this many columns from the player has any effect on a tick, once the view scrolls. */
export const INFLUENCE_COLUMNS = 14;
/** The view stands still at the start of a level, so bodies there live up to this column. */
export const OPENING_COLUMNS = 23;

export interface GameOptions {
  readonly mode?: Mode;
  /** There is no limit unless one is given. */
  readonly timeLimitSeconds?: number;
  /** A cell of the terrain to start in, in place of its own start. */
  readonly start?: Cell;
}

/** A game after its opening tick, ready for the first input. */
export function newGame(terrain: Terrain, options: GameOptions = {}): GameState {
  const { mode = 0, timeLimitSeconds, start = terrain.start } = options;
  const state = new GameState(new Body(KINDS.player, TILE * start.column + 8, TILE * start.row + 15, 1), []);
  state.mode = mode;
  if (timeLimitSeconds !== undefined) {
    state.lastTick = Math.max(1, Math.ceil(Math.round(timeLimitSeconds * 1000) / TICK_MILLISECONDS));
  }
  step(state, terrain, 0);
  return state;
}

function strike(state: GameState): void {
  for (const body of state.bodies) if (body.striking) strikeWithShell(state, body);
  for (const body of state.bodies) if (body.kind.role === 'fireball') strikeWithFireball(state, body);
  for (const body of state.newborn ?? []) if (body.kind.role === 'fireball') strikeWithFireball(state, body);
}

function isAlive(body: Body): boolean {
  return body.alive;
}

/** Plays one tick, in place. It reads nothing but its arguments; `state.copy()` keeps the moment before. */
export function step(state: GameState, terrain: Terrain, buttons: Buttons): void {
  if (state.status !== 'running') return;
  if (state.freeze > 0) {
    state.freeze--;
    return;
  }
  if (state.tick + 1 === state.lastTick) {
    state.status = 'timeout';
    return;
  }
  state.tick++;

  const { bodies, player } = state;
  const camera = cameraOf(state, terrain);
  const left = Math.fround(camera - SIDE_MARGIN);
  const right = Math.fround(Math.fround(camera + VIEW_WIDTH) + SIDE_MARGIN);
  const bottom = TILE * terrain.height + BOTTOM_MARGIN;
  let fireballs = 0;
  let missiles = state.mode === 2;
  for (let index = 0; index < bodies.length; index++) {
    const body = bodies[index];
    if (body.x < left || body.x > right || body.y > bottom) body.alive = false;
    else if (body.kind.role === 'fireball') fireballs++;
    else if (body.kind.role === 'shell') missiles = true;
  }
  if (player.y > bottom) state.status = 'lose';

  spawnBodies(state, terrain, camera);
  for (let index = 0; index < bodies.length; index++) if (bodies[index].alive) moveBody(state, terrain, bodies[index]);
  if (state.status === 'running') movePlayer(state, terrain, buttons, fireballs);
  for (let index = 0; index < bodies.length; index++) {
    if (bodies[index].alive) touchPlayer(state, terrain, bodies[index]);
  }
  if (missiles || fireballs > 0) strike(state);

  if (state.newborn !== null) {
    state.bodies = state.newborn.concat(bodies);
    state.newborn = null;
  }
  if (!state.bodies.every(isAlive)) state.bodies = state.bodies.filter(isAlive);
}
