import { cellRect, NO_CELL, tileAtlas } from '../../../../../shared/art/atlas.ts';
import { tileNow } from '../../../../../shared/games/platformer/state.ts';
import { POLE_HEIGHT } from '../../../../../shared/games/platformer/terrain.ts';
import { EMPTY, ENEMY_SYMBOLS, USED_BLOCK } from '../../../../../shared/games/platformer/tiles.ts';
import { drawPart } from '../../../../canvas/pictures.ts';
import { drawSprite } from '../../drawing/actors.ts';
import type { Run } from '../engine/run.ts';
import { VIEW_COLUMNS } from './follow-camera.ts';

/** The start, the exit and the hidden blocks. */
const UNSEEN = 'MF12';
const FLAG_RISE_TICKS = 20;
/** From the middle of the flag's picture to its staff, in tiles. */
const FLAG_OFFSET = 5 / 16;

/** An enemy stands at its marker until the player comes near enough to wake it. */
function isAsleep({ state, course }: Run, column: number, row: number): boolean {
  const isAhead = column > state.lastActiveColumn || (column < state.firstActiveColumn && state.player.facing < 0);
  return isAhead && !state.bodies.some(({ marker }) => marker === column * course.terrain.height + row);
}

function cellInPlay(run: Run, column: number, row: number, look: number): number {
  const { terrain } = run.course;
  const [written, now] = [terrain.symbolAt(column, row), tileNow(run.state, terrain, column, row)];
  const symbol = String.fromCharCode(written);
  if (ENEMY_SYMBOLS.includes(symbol)) return isAsleep(run, column, row) ? look : NO_CELL;
  if (now !== written && now === USED_BLOCK) return tileAtlas('mario').cellOf('D');
  return UNSEEN.includes(symbol) || (now !== written && now === EMPTY) ? NO_CELL : look;
}

/** The tiles as the run has left them, from a column of the terrain on. */
export function drawTilesInPlay(context: CanvasRenderingContext2D, run: Run, left: number, tile: number): void {
  const { width, rowOffset } = run.course.terrain;
  const { picture } = tileAtlas('mario');
  for (let column = Math.max(0, Math.floor(left)); column < Math.min(width, left + VIEW_COLUMNS); column++) {
    for (const [levelRow, look] of run.course.looksOf(column).entries()) {
      const row = levelRow + rowOffset;
      const cell = cellInPlay(run, column, row, look);
      if (cell === NO_CELL) continue;
      drawPart(context, picture, cellRect(cell), { x: column * tile, y: row * tile, width: tile, height: tile });
    }
  }
}

/** The pole at the exit. Its flag goes up for a winner. */
export function drawFlag(context: CanvasRenderingContext2D, run: Run, tile: number, ticks: number): void {
  const { exit } = run.course.terrain;
  if (!exit) return;
  const [x, ground] = [exit.column + 0.5, exit.row + 15 / 16];
  const height = Math.min(POLE_HEIGHT, Math.max(1, exit.row - 1));
  const raised = run.phase === 'won' ? Math.min(1, run.phaseTicks / FLAG_RISE_TICKS) : 0;
  const flag = Math.min(height - 1, 2) + raised * Math.max(0, height - 3);
  for (let part = 0; part < height; part++)
    drawSprite(context, tile, { sprite: 'flag-pole', feet: { x, y: ground - part }, facing: -1 });
  drawSprite(context, tile, {
    sprite: 'flag',
    feet: { x: x - FLAG_OFFSET, y: ground - flag },
    facing: -1,
    tick: ticks,
  });
}
