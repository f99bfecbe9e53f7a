import { addNewborn } from './blocks.ts';
import type { Body } from './body.ts';
import { moveHorizontally, moveVertically } from './movement.ts';
import type { GameState } from './state.ts';
import type { Terrain } from './terrain.ts';

const f32 = Math.fround;
const DRAG = f32(0.85);
const LIGHT_DRAG = f32(0.95);
const WINGED_GRAVITY = f32(0.6);
const WALKING_SPEED = 1.75;
const SHELL_SPEED = 11;
const BULLET_SPEED = 4;
const FIREBALL_SPEED = 8;
const HOP_SPEED = -10;
const PLANT_CYCLE = 121;
/** A plant stays in its pipe while the player is this near. */
const PLANT_SHYNESS = 24;

function travel(state: GameState, terrain: Terrain, body: Body, speed: number): void {
  if (!moveHorizontally(state, terrain, body, body.facing * speed)) body.facing = -body.facing;
  body.grounded = false;
  moveVertically(state, terrain, body, body.vy);
  body.vy = f32(body.vy * (body.winged ? LIGHT_DRAG : DRAG));
  if (!body.grounded) body.vy = f32(body.vy + (body.winged ? WINGED_GRAVITY : 2));
  else if (body.winged) body.vy = HOP_SPEED;
}

function moveShell(state: GameState, terrain: Terrain, shell: Body): void {
  // A free slide outlasts a knock from below.
  if (shell.vx !== 0) shell.facing = Math.sign(shell.vx);
  shell.vx = shell.facing * SHELL_SPEED;
  shell.striking = shell.facing !== 0;
  travel(state, terrain, shell, SHELL_SPEED);
}

function moveFireball(state: GameState, terrain: Terrain, fireball: Body): void {
  if (!moveHorizontally(state, terrain, fireball, fireball.facing * FIREBALL_SPEED)) {
    fireball.alive = false;
    return;
  }
  fireball.grounded = false;
  moveVertically(state, terrain, fireball, fireball.vy);
  fireball.vy = fireball.grounded ? f32(HOP_SPEED * LIGHT_DRAG) : f32(f32(fireball.vy * LIGHT_DRAG) + 1.5);
}

/** How far a plant is below the place of its creation after a move of its cycle. */
function plantDepth(move: number): number {
  return move <= 61 ? -Math.min(move, 21) : Math.min(move - 81, 1);
}

function movePlant(state: GameState, plant: Body): void {
  const base = plant.y - plantDepth(plant.age);
  if (plant.age < PLANT_CYCLE) plant.age++;
  else if (Math.trunc(Math.abs(f32(state.player.x - plant.x))) > PLANT_SHYNESS) plant.age = 1;
  plant.y = base + plantDepth(plant.age);
}

function moveItem(state: GameState, terrain: Terrain, item: Body): void {
  const isFlower = item.kind.species === 'fireFlower';
  if (item.age < (isFlower ? 8 : 9)) {
    item.age++;
    item.y--;
  } else if (!isFlower) {
    travel(state, terrain, item, WALKING_SPEED);
  }
}

/** One move of any body but the player. */
export function moveBody(state: GameState, terrain: Terrain, body: Body): void {
  const { role } = body.kind;
  if (role === 'walker') travel(state, terrain, body, WALKING_SPEED);
  else if (role === 'piranha') movePlant(state, body);
  else if (role === 'bullet') body.x = f32(body.x + body.facing * BULLET_SPEED);
  else if (role === 'shell') moveShell(state, terrain, body);
  else if (role === 'item') moveItem(state, terrain, body);
  else moveFireball(state, terrain, body);
}

/** Brings a body into the game, with the one move that it makes at once. */
export function createBody(state: GameState, terrain: Terrain, body: Body): void {
  addNewborn(state, body);
  moveBody(state, terrain, body);
}
