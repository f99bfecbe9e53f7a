import { createBody } from './behaviour.ts';
import { Body, KINDS } from './body.ts';
import { type Buttons, DUCK, JUMP, LEFT, RIGHT, RUN } from './buttons.ts';
import { moveHorizontally, moveVertically, probeAbove } from './movement.ts';
import type { GameState } from './state.ts';
import type { Terrain } from './terrain.ts';
import { TILE } from './tiles.ts';

const f32 = Math.fround;
const WALKING_ACCELERATION = f32(0.6);
const RUNNING_ACCELERATION = f32(1.2);
const INERTIA = f32(0.89);
const DRAG = f32(0.85);
const DEAD_ZONE = 0.5;
const GRAVITY = 3;
const JUMP_SPEED = f32(-1.9);
const TAKE_OFF_COUNTER = 7;
/** The jump counter just after a stomp. */
export const BOUNCE_COUNTER = 8;
const MOST_FIREBALLS = 2;

function jump(state: GameState, terrain: Terrain): void {
  const { player } = state;
  if (player.grounded && state.jumpArmed) {
    state.jumpCounter = TAKE_OFF_COUNTER;
    player.vy = f32(TAKE_OFF_COUNTER * JUMP_SPEED);
    player.grounded = false;
    probeAbove(state, terrain, player, f32(f32(player.y - 4) - player.height));
  } else if (state.jumpCounter > 0) {
    player.vy = f32(state.jumpCounter * JUMP_SPEED);
    state.jumpCounter--;
  }
}

function steer(player: Body, buttons: Buttons): void {
  const acceleration = buttons & RUN ? RUNNING_ACCELERATION : WALKING_ACCELERATION;
  if (buttons & LEFT) {
    player.vx = f32(player.vx - acceleration);
    player.facing = -1;
  }
  if (buttons & RIGHT) {
    player.vx = f32(player.vx + acceleration);
    player.facing = 1;
  }
}

function travel(state: GameState, terrain: Terrain): void {
  const { player } = state;
  player.grounded = false;
  moveHorizontally(state, terrain, player, player.vx);
  moveVertically(state, terrain, player, player.vy);
  if (player.x < 0) {
    player.x = 0;
    player.vx = 0;
  }
  if (terrain.exit !== null && player.x > TILE * terrain.exit.column) {
    player.x = TILE * terrain.exit.column;
    player.vx = 0;
    state.status = 'win';
  }
}

/** The player's move. `fireballs` is the number that were in flight when the tick began. */
export function movePlayer(state: GameState, terrain: Terrain, buttons: Buttons, fireballs: number): void {
  const { player } = state;
  if (state.invulnerability > 0) state.invulnerability--;
  state.wasGrounded = player.grounded;
  if (player.grounded) state.ducking = (buttons & DUCK) !== 0 && state.mode > 0;
  player.height = state.mode > 0 && !state.ducking ? 24 : 12;
  if (player.vx > 2) player.facing = 1;
  else if (player.vx < -2) player.facing = -1;

  if (buttons & JUMP) jump(state, terrain);
  else state.jumpCounter = 0;

  if (!state.ducking) steer(player, buttons);
  if (buttons & RUN && state.shotArmed && state.mode === 2 && fireballs < MOST_FIREBALLS) {
    const { x, y, facing } = player;
    createBody(state, terrain, new Body(KINDS.fireball, f32(x + 6 * facing), f32(y - 20), facing, 0, 4));
  }
  state.shotArmed = (buttons & RUN) === 0;
  state.jumpArmed = player.grounded && (buttons & JUMP) === 0;
  if (Math.abs(player.vx) < DEAD_ZONE) player.vx = 0;

  travel(state, terrain);

  player.vx = f32(player.vx * INERTIA);
  player.vy = f32(player.vy * DRAG);
  if (!player.grounded) player.vy = f32(player.vy + GRAVITY);
}

/** The rebound from a stomp. */
export function bounce(state: GameState, terrain: Terrain, from: Body): void {
  if (state.status === 'lose') return;
  const { player } = state;
  moveVertically(state, terrain, player, f32(f32(from.y - from.height / 2) - player.y));
  state.jumpCounter = BOUNCE_COUNTER;
  player.vy = f32(BOUNCE_COUNTER * JUMP_SPEED);
  player.grounded = false;
  state.invulnerability = 1;
}
