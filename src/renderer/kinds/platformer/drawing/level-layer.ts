import { cellRect, TILE_SIZE, tileAtlas } from '../../../../shared/art/atlas.ts';
import { type GameState, tileNow } from '../../../../shared/games/platformer/state.ts';
import type { Terrain } from '../../../../shared/games/platformer/terrain.ts';
import { ENEMY_SYMBOLS, USED_BLOCK } from '../../../../shared/games/platformer/tiles.ts';
import { type Camera, snap, visibleArea } from '../../../canvas/camera.ts';
import type { GridLayer } from '../../../canvas/GridStage.tsx';
import { drawPart, drawTiles, imageOf } from '../../../canvas/pictures.ts';
import { useSession } from '../../../shell/session.ts';
import { usePlayback, usePlayhead } from '../../../song/playback.ts';
import { shownLayout } from '../model/level.ts';
import { gameOnShow } from '../model/preview.ts';
import { skyPicture } from './sky.ts';

/** The share of the scrolling that the sky goes along with. */
const PARALLAX = 0.5;

function drawSky(context: CanvasRenderingContext2D, camera: Camera): void {
  const { x, tile, columns, rows } = camera;
  const sky = skyPicture(rows);
  const width = (sky.width / TILE_SIZE) * tile;
  const drift = snap(Math.max(0, x) * PARALLAX);
  context.save();
  context.beginPath();
  context.rect(0, 0, columns * tile, rows * tile);
  context.clip();
  for (let left = drift + Math.floor((x - drift) / width) * width; left < x + camera.width; left += width) {
    context.drawImage(imageOf(sky), left, 0, width, rows * tile);
  }
  context.restore();
}

/** The level as a game has left it: no markers for the enemies that are about, no coins that were taken. */
function drawInPlay(context: CanvasRenderingContext2D, camera: Camera, state: GameState, terrain: Terrain): void {
  const { rows } = shownLayout();
  const { tile } = camera;
  const atlas = tileAtlas('mario');
  drawTiles(context, 'mario', rows, visibleArea(camera), tile, (row, column) => {
    const symbol = rows[row][column];
    if (ENEMY_SYMBOLS.includes(symbol) || symbol === 'M') return column <= state.lastActiveColumn;
    const now = tileNow(state, terrain, column, row + terrain.rowOffset);
    if (now === terrain.tileAt(column, row + terrain.rowOffset)) return false;
    const place = { x: column * tile, y: row * tile, width: tile, height: tile };
    if (now === USED_BLOCK) drawPart(context, atlas.picture, cellRect(atlas.cellOf('D')), place);
    return true;
  });
}

export const levelLayer: GridLayer = {
  id: 'level',
  sources: [useSession, usePlayback, usePlayhead],
  draw(context, camera) {
    drawSky(context, camera);
    const game = gameOnShow();
    if (game) drawInPlay(context, camera, game.state, game.terrain);
    else drawTiles(context, 'mario', shownLayout().rows, visibleArea(camera), camera.tile);
  },
};
