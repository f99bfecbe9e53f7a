import { createBody } from './behaviour.ts';
import { Body, isEnemy, KINDS } from './body.ts';
import { bounce } from './player.ts';
import type { GameState, Mode } from './state.ts';
import type { Terrain } from './terrain.ts';

const f32 = Math.fround;
const FREEZE_TICKS = 9;
const INVULNERABLE_TICKS = 32;
const STRIKE_REACH = 16;

function changeMode(state: GameState, mode: Mode): void {
  state.mode = mode;
  state.freeze = FREEZE_TICKS;
}

function hurt(state: GameState): void {
  if (state.invulnerability > 0 || state.status === 'lose') return;
  if (state.mode === 0) {
    state.status = 'lose';
    return;
  }
  changeMode(state, state.mode === 2 ? 1 : 0);
  state.invulnerability = INVULNERABLE_TICKS;
}

function collect(state: GameState, item: Body): void {
  item.alive = false;
  if (state.status === 'lose') return;
  const mode = item.kind.species === 'fireFlower' ? 2 : 1;
  if (item.kind.species === 'lifeMushroom') state.lives++;
  else if (state.mode < mode) changeMode(state, mode);
  else state.coins++;
}

function touchShell(state: GameState, terrain: Terrain, shell: Body, stomped: boolean): void {
  if (stomped) bounce(state, terrain, shell);
  if (shell.facing === 0) {
    shell.facing = state.player.facing;
    if (!stomped) state.invulnerability = 1;
  } else if (stomped) {
    shell.facing = 0;
    shell.vx = 0;
  } else {
    hurt(state);
  }
}

function stomp(state: GameState, terrain: Terrain, enemy: Body): void {
  bounce(state, terrain, enemy);
  if (enemy.winged) {
    enemy.winged = false;
    enemy.vy = 0;
    return;
  }
  enemy.alive = false;
  if (enemy.kind.species === 'greenKoopa' || enemy.kind.species === 'redKoopa') {
    const shell = new Body(KINDS.shell, enemy.x, enemy.y, 0, 0, -5);
    shell.marker = enemy.marker;
    createBody(state, terrain, shell);
  }
}

/** Tests one body against the player, and settles what their touch does. */
export function touchPlayer(state: GameState, terrain: Terrain, body: Body): void {
  const { player } = state;
  if (Math.abs(f32(player.x - body.x)) >= body.kind.reach) return;
  const dy = f32(player.y - body.y);
  if (dy <= -body.height || dy >= player.height) return;
  const stomped = player.vy > 0 && dy <= 0 && !(player.grounded && state.wasGrounded);
  const { role, species } = body.kind;
  if (role === 'item') collect(state, body);
  else if (role === 'shell') touchShell(state, terrain, body, stomped);
  else if (stomped && species !== 'spiky' && species !== 'piranha') stomp(state, terrain, body);
  else hurt(state);
}

function hits(missile: Body, body: Body): boolean {
  if (body === missile || !missile.alive || !body.alive || !isEnemy(body)) return false;
  const dy = f32(missile.y - body.y);
  return Math.abs(f32(missile.x - body.x)) < STRIKE_REACH && dy > -body.height && dy < missile.height;
}

export function strikeWithShell(state: GameState, shell: Body): void {
  for (const body of state.bodies) {
    if (!hits(shell, body)) continue;
    body.alive = false;
    if (body.kind.role === 'shell') shell.alive = false;
  }
}

export function strikeWithFireball(state: GameState, fireball: Body): void {
  const body = state.bodies.find((other) => hits(fireball, other));
  if (!body) return;
  fireball.alive = false;
  const { species } = body.kind;
  body.alive = species === 'spiky' || species === 'bullet' || (species === 'shell' && body.facing !== 0);
}
