import { createBody } from './behaviour.ts';
import { Body, KINDS, type Kind } from './body.ts';
import { isPlainPipe, pipePart } from './pipes.ts';
import type { GameState } from './state.ts';
import type { Terrain } from './terrain.ts';
import { cellOf, MARKER, TILE, TRAITS } from './tiles.ts';

export const VIEW_WIDTH = 256;
/** All cannons fire on the ticks that are a multiple of this. */
export const CANNON_BEAT = 100;
const CANNON_HEAD = 'B'.charCodeAt(0);
const CANNON = '*'.charCodeAt(0);

const MARKED_KINDS: Readonly<Record<string, Kind>> = {
  E: KINDS.goomba,
  g: KINDS.goomba,
  k: KINDS.greenKoopa,
  r: KINDS.redKoopa,
  y: KINDS.spiky,
  G: KINDS.wingedGoomba,
  K: KINDS.wingedGreenKoopa,
  R: KINDS.wingedRedKoopa,
  Y: KINDS.wingedSpiky,
  T: KINDS.piranha,
};

/** The left edge of the view, in pixels. */
export function cameraOf(state: GameState, terrain: Terrain): number {
  const centred = Math.fround(state.player.x - VIEW_WIDTH / 2);
  return Math.max(0, terrain.open ? centred : Math.min(centred, TILE * terrain.width - VIEW_WIDTH));
}

function aimOf(state: GameState, column: number): number {
  const centre = TILE * column + TILE / 2;
  if (centre > Math.fround(state.player.x + TILE)) return -1;
  return centre < Math.fround(state.player.x - TILE) ? 1 : 0;
}

function holdsPlant(terrain: Terrain, column: number, row: number): boolean {
  if (isPlainPipe(terrain.symbolAt(column, row - 1))) return false;
  return pipePart((x, y) => terrain.symbolAt(x, y), terrain.width, column, row) === 'left';
}

function spawn(state: GameState, terrain: Terrain, column: number, row: number): void {
  const kind = MARKED_KINDS[String.fromCharCode(terrain.symbolAt(column, row))];
  if (kind.role === 'piranha' && !holdsPlant(terrain, column, row)) return;
  const marker = column * terrain.height + row;
  for (const body of state.bodies) if (body.marker === marker) return;
  const body =
    kind.role === 'piranha'
      ? new Body(kind, TILE * column + 17, TILE * row + 18, 1)
      : new Body(kind, TILE * column + 8, TILE * row + 15, aimOf(state, column) || 1);
  body.marker = marker;
  createBody(state, terrain, body);
}

function fireCannon(state: GameState, terrain: Terrain, column: number, row: number): void {
  const tile = terrain.tileAt(column, row);
  if (tile !== CANNON_HEAD && tile !== CANNON) return;
  const source = Math.max(0, Math.min(column, terrain.width - 1));
  const covered = terrain.symbolAt(source, row - 1) === CANNON || terrain.symbolAt(source, row - 2) === CANNON;
  const aim = aimOf(state, column);
  if (aim === 0 || (tile === CANNON && covered)) return;
  createBody(state, terrain, new Body(KINDS.bullet, TILE * column + 8 + 8 * aim, TILE * row + 15, aim));
}

/** Markers that have just scrolled in give their bodies, and on the beat cannons fire. */
export function spawnBodies(state: GameState, terrain: Terrain, camera: number): void {
  const first = cellOf(camera) - 1;
  const last = cellOf(Math.fround(camera + VIEW_WIDTH)) + 1;
  const onBeat = state.tick % CANNON_BEAT === 0;
  const { firstActiveColumn, lastActiveColumn } = state;
  for (let column = first; column <= last; column++) {
    const isNew = column < firstActiveColumn || column > lastActiveColumn;
    if (!isNew && !onBeat) {
      column = lastActiveColumn;
      continue;
    }
    for (let row = 0; row < terrain.height; row++) {
      if (isNew && TRAITS[terrain.symbolAt(column, row)] & MARKER) spawn(state, terrain, column, row);
      if (onBeat) fireCannon(state, terrain, column, row);
    }
  }
  state.firstActiveColumn = first;
  state.lastActiveColumn = last;
}
