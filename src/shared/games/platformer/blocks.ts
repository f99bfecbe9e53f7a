import { Body, KINDS, type Kind } from './body.ts';
import { type GameState, tileNow } from './state.ts';
import type { Terrain } from './terrain.ts';
import { withChange } from './tile-changes.ts';
import { CHANGEABLE, COIN, cellOf, EMPTY, SOLID, TILE, TRAITS, USED_BLOCK } from './tiles.ts';

function setTile(state: GameState, terrain: Terrain, column: number, row: number, tile: number): void {
  if (column < 0 || column >= terrain.width) return;
  if ((TRAITS[terrain.tileAt(column, row)] ^ TRAITS[tile]) & SOLID) state.reshapedTiles++;
  state.changes = withChange(state.changes, column, row, tile);
}

export function collectCoin(state: GameState, terrain: Terrain, column: number, row: number): void {
  state.coins++;
  setTile(state, terrain, column, row, EMPTY);
}

/** Queues a body that has made its first move. It joins the others when the tick ends. */
export function addNewborn(state: GameState, body: Body): void {
  state.newborn ??= [];
  state.newborn.push(body);
}

function releaseItem(state: GameState, kind: Kind, column: number, row: number): void {
  // Its first move, made at once, is to rise a pixel.
  const item = new Body(kind, TILE * column + 9, TILE * row + 8 - 1, 1);
  item.age = 1;
  addNewborn(state, item);
}

function knock(state: GameState, terrain: Terrain, column: number, row: number): void {
  if (tileNow(state, terrain, column, row) === COIN) collectCoin(state, terrain, column, row);
  for (const body of state.bodies) {
    const { role, species, halfWidth } = body.kind;
    const overlaps =
      Math.fround(body.x + halfWidth) > TILE * column && Math.fround(body.x - halfWidth) < TILE * (column + 1);
    if (!overlaps || cellOf(Math.fround(body.y - 1)) !== row) continue;
    if (role === 'walker' || role === 'piranha') {
      body.alive = false;
    } else if (role === 'shell' || species === 'mushroom' || species === 'lifeMushroom') {
      body.facing = -state.player.facing;
      body.vy = -10;
    }
  }
}

/** A blow to a tile, from the player's head or from a shell. */
export function bump(state: GameState, terrain: Terrain, column: number, row: number, breaksBricks: boolean): void {
  const tile = tileNow(state, terrain, column, row);
  if ((TRAITS[tile] & CHANGEABLE) === 0) return;
  knock(state, terrain, column, row - 1);
  const symbol = String.fromCharCode(tile);
  if (symbol === 'S') {
    if (breaksBricks) setTile(state, terrain, column, row, EMPTY);
    return;
  }
  setTile(state, terrain, column, row, USED_BLOCK);
  if ('?@U'.includes(symbol)) releaseItem(state, state.mode === 0 ? KINDS.mushroom : KINDS.fireFlower, column, row);
  else if ('L1'.includes(symbol)) releaseItem(state, KINDS.lifeMushroom, column, row);
  else state.coins++;
}
