import { cellRect, tileAtlas } from '../../../../shared/art/atlas.ts';
import { type Area, areaBetween, objectAt, objectOf, painted } from '../../../../shared/level/shapes.ts';
import type { GridLayer } from '../../../canvas/GridStage.tsx';
import { drawPart } from '../../../canvas/pictures.ts';
import { useSession } from '../../../shell/session.ts';
import { useTheme } from '../../../shell/theme.ts';
import { usePlayback, usePlayhead } from '../../../song/playback.ts';
import { useCursor, useEditor } from '../editing/editor-state.ts';
import { useFix } from '../model/fix.ts';
import { shownLayout } from '../model/level.ts';
import { gameOnShow, playerPlace } from '../model/preview.ts';
import { useTiming } from '../model/timing.ts';
import { drawActors, drawSprite } from './actors.ts';

function outline(context: CanvasRenderingContext2D, area: Area, tile: number, dashes: number[] = []): void {
  const box = [area.column * tile, area.row * tile, area.width * tile, area.height * tile] as const;
  context.lineWidth = 2;
  context.strokeStyle = '#fff';
  if (dashes.length > 0) context.strokeRect(...box);
  context.setLineDash(dashes);
  context.strokeStyle = useTheme.getState().accent;
  context.strokeRect(...box);
  context.setLineDash([]);
}

/** The cell under the pointer, with a ghost of what a click would paint there. */
function drawCursor(context: CanvasRenderingContext2D, size: number): void {
  const { cell, byKeys } = useCursor.getState();
  const { tool, tile } = useEditor.getState();
  const { rows } = shownLayout();
  if (!cell || !rows[cell.row]?.[cell.column] || (!byKeys && (tool === 'select' || tool === 'pan'))) return;
  if (tool === 'brush' || tool === 'box' || tool === 'fill') {
    const atlas = tileAtlas('mario');
    context.globalAlpha = 0.55;
    for (const part of objectOf(tile) ? objectAt(rows, tile, cell) : painted([cell], tile)) {
      const place = { x: part.column * size, y: part.row * size, width: size, height: size };
      drawPart(context, atlas.picture, cellRect(atlas.cellOf(part.tile)), place);
    }
    context.globalAlpha = 1;
  }
  outline(context, areaBetween(cell, cell), size);
}

/** All that moves: the player and its foes, the cursor and the selection. */
export const cursorLayer: GridLayer = {
  id: 'cursor',
  sources: [useSession, useEditor, useCursor, useFix, useTiming, usePlayback, usePlayhead],
  draw(context, { tile }) {
    const [feet, game] = [playerPlace(), gameOnShow()];
    if (feet && game) drawActors(context, tile, game.state, game.terrain.rowOffset, feet);
    else if (feet) drawSprite(context, tile, { sprite: 'player-small-idle', feet });
    for (const change of useFix.getState().offer?.changes ?? [])
      outline(context, areaBetween(change, change), tile, [4, 4]);
    const { area } = useEditor.getState();
    if (area) outline(context, area, tile, [6, 4]);
    drawCursor(context, tile);
  },
};
