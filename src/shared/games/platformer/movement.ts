import { clamp } from '../../numbers.ts';
import { bump, collectCoin } from './blocks.ts';
import type { Body } from './body.ts';
import { type GameState, tileNow } from './state.ts';
import type { Terrain } from './terrain.ts';
import { CHANGEABLE, COIN, cellOf, SOLID, STOPS_LANDING, STOPS_RISING, TILE, TRAITS } from './tiles.ts';

const f32 = Math.fround;
const LONGEST_STEP = 8;

/** Whether a cell stops a body, given the trait that does so. Probing also collects coins and bumps blocks. */
function probe(state: GameState, terrain: Terrain, body: Body, column: number, row: number, trait: number): boolean {
  const traits = TRAITS[terrain.tileAt(column, row)];
  if ((traits & (trait | CHANGEABLE)) === 0) return false;
  if (column === cellOf(body.x) && row === cellOf(body.y)) return false;
  return (traits & CHANGEABLE) === 0 || probeChangeable(state, terrain, body, column, row, trait);
}

function probeChangeable(
  state: GameState,
  terrain: Terrain,
  body: Body,
  column: number,
  row: number,
  trait: number,
): boolean {
  const tile = tileNow(state, terrain, column, row);
  const isPlayer = body === state.player;
  if (tile === COIN && isPlayer) collectCoin(state, terrain, column, row);
  if ((TRAITS[tile] & trait) === 0) return false;
  if (isPlayer && trait === STOPS_RISING) bump(state, terrain, column, row, state.mode > 0);
  return true;
}

/** The three upward probes at the height `y`, stopping at the first hit. */
export function probeAbove(state: GameState, terrain: Terrain, body: Body, y: number): boolean {
  const row = cellOf(y);
  const { halfWidth } = body.kind;
  return (
    probe(state, terrain, body, cellOf(body.x), row, STOPS_RISING) ||
    probe(state, terrain, body, cellOf(f32(body.x - halfWidth)), row, STOPS_RISING) ||
    probe(state, terrain, body, cellOf(f32(body.x + halfWidth)), row, STOPS_RISING)
  );
}

function probeBeside(state: GameState, terrain: Terrain, body: Body, column: number, y: number): boolean {
  const blocked = probe(state, terrain, body, column, cellOf(f32(y)), SOLID);
  if (blocked && body.kind.role === 'shell') bump(state, terrain, column, cellOf(f32(y)), true);
  return blocked;
}

function stepSideways(state: GameState, terrain: Terrain, body: Body, distance: number): boolean {
  const { halfWidth } = body.kind;
  const x = f32(body.x + distance);
  const column = cellOf(f32(distance > 0 ? x + halfWidth : x - halfWidth));
  let blocked = probeBeside(state, terrain, body, column, body.y - body.height);
  if (probeBeside(state, terrain, body, column, body.y - body.height / 2)) blocked = true;
  if (probeBeside(state, terrain, body, column, body.y)) blocked = true;
  if (body.grounded && body.kind.species === 'redKoopa') {
    const below = tileNow(state, terrain, column, f32(body.y / TILE + 1) | 0);
    if ((TRAITS[below] & STOPS_LANDING) === 0) blocked = true;
  }
  if (!blocked) {
    body.x = x;
    return true;
  }
  body.x =
    distance > 0
      ? TILE * (f32(f32(body.x + halfWidth) / TILE + 1) | 0) - halfWidth - 1
      : TILE * cellOf(f32(body.x - halfWidth)) + halfWidth;
  body.vx = 0;
  return false;
}

function stepUp(state: GameState, terrain: Terrain, body: Body, distance: number): boolean {
  const y = f32(body.y + distance);
  if (!probeAbove(state, terrain, body, f32(y - body.height))) {
    body.y = y;
    return true;
  }
  body.y = TILE * cellOf(f32(body.y - body.height)) + body.height;
  body.vy = 0;
  if (body === state.player) state.jumpCounter = 0;
  return false;
}

function stepDown(state: GameState, terrain: Terrain, body: Body, distance: number): boolean {
  const y = f32(body.y + distance);
  const left = cellOf(f32(body.x - body.kind.halfWidth));
  const right = cellOf(f32(body.x + body.kind.halfWidth));
  const row = cellOf(y);
  const landingRow = cellOf(f32(y + 1));
  const blocked =
    probe(state, terrain, body, left, row, SOLID) ||
    probe(state, terrain, body, right, row, SOLID) ||
    probe(state, terrain, body, left, landingRow, STOPS_LANDING) ||
    probe(state, terrain, body, right, landingRow, STOPS_LANDING);
  if (!blocked) {
    body.y = y;
    return true;
  }
  body.y = TILE * (f32((body === state.player ? f32(body.y - 1) : body.y) / TILE + 1) | 0) - 1;
  body.grounded = true;
  return false;
}

/** Moves a body sideways; false if it was stopped. */
export function moveHorizontally(state: GameState, terrain: Terrain, body: Body, distance: number): boolean {
  for (let rest = distance; rest !== 0; ) {
    const step = clamp(rest, -LONGEST_STEP, LONGEST_STEP);
    if (!stepSideways(state, terrain, body, step)) return false;
    rest -= step;
  }
  return true;
}

export function moveVertically(state: GameState, terrain: Terrain, body: Body, distance: number): void {
  for (let rest = distance; rest !== 0; ) {
    const step = clamp(rest, -LONGEST_STEP, LONGEST_STEP);
    if (!(step > 0 ? stepDown(state, terrain, body, step) : stepUp(state, terrain, body, step))) return;
    rest -= step;
  }
}
