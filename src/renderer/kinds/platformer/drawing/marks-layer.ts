import { TILE } from '../../../../shared/games/platformer/tiles.ts';
import { visibleArea } from '../../../canvas/camera.ts';
import type { GridLayer } from '../../../canvas/GridStage.tsx';
import { drawPieceMarks, visiblePieces } from '../../../canvas/piece-marks.ts';
import { useSession } from '../../../shell/session.ts';
import { useTheme } from '../../../shell/theme.ts';
import { useEditor } from '../editing/editor-state.ts';
import { level, shownLayout } from '../model/level.ts';
import { runOnShow, useTiming } from '../model/timing.ts';
import { useVerdict } from '../model/verdict.ts';

type Draw = GridLayer['draw'];

const INK = { light: '#1f1730', dark: '#ffffff' };
/** The route is drawn through the player's middle. */
const ROUTE_LIFT = 7;

const ink = (opacity: string): string => INK[useTheme.getState().name] + opacity;

const drawGrid: Draw = (context, camera) => {
  const { left, right, top, bottom } = visibleArea(camera);
  const { tile } = camera;
  context.fillStyle = ink('18');
  for (let column = left; column < right; column++)
    context.fillRect(column * tile, top * tile, 1, (bottom - top) * tile);
  for (let row = top; row < bottom; row++) context.fillRect(left * tile, row * tile, (right - left) * tile, 1);
};

const drawSegments: Draw = (context, camera) =>
  drawPieceMarks(context, camera, shownLayout().columns, ink(''), useEditor.getState().area ? [] : undefined);

/** A folded corner on each pinned tile. */
const drawPins: Draw = (context, camera) => {
  const { columns } = shownLayout();
  const { tile } = camera;
  const size = Math.max(3, Math.round(tile * 0.24));
  context.beginPath();
  for (const index of visiblePieces(columns, camera)) {
    for (const { row, column } of level.shown().segments[index].pins) {
      const [x, y] = [(columns[index] + column + 1) * tile - 1.5, row * tile + 1.5];
      context.moveTo(x - size, y);
      context.lineTo(x, y);
      context.lineTo(x, y + size);
      context.lineTo(x - size, y);
    }
  }
  context.fillStyle = useTheme.getState().accent;
  context.fill();
  context.strokeStyle = '#fff';
  context.lineWidth = 1;
  if (tile >= 16) context.stroke();
};

const drawRoute: Draw = (context, camera) => {
  const { run, intactColumns = 0 } = runOnShow() ?? {};
  if (!run) return;
  const { left, right } = visibleArea(camera);
  const scale = camera.tile / TILE;
  const last = Math.min(
    run.arrivalTicks[Math.min(right + 1, intactColumns)] ?? Number.POSITIVE_INFINITY,
    run.route.length / 2,
  );
  context.beginPath();
  for (let tick = run.arrivalTicks[Math.max(0, left - 1)] ?? last; tick < last; tick++) {
    context.lineTo(run.route[2 * tick] * scale, Math.max(0, run.route[2 * tick + 1] - ROUTE_LIFT) * scale);
  }
  context.strokeStyle = ink('55');
  context.lineWidth = 1.5;
  context.lineJoin = 'round';
  context.stroke();
};

const drawProblems: Draw = (context, camera) => {
  const { check, stale } = useVerdict.getState();
  const { left, right } = visibleArea(camera);
  const { tile } = camera;
  const { danger, warning } = useTheme.getState();
  if (!check || level.shown().segments !== level.present().segments) return;
  context.globalAlpha = stale ? 0.4 : 1;
  for (const { kind, row, column } of check.problems.filter(
    (problem) => problem.column >= left && problem.column < right,
  )) {
    const isStuck = kind === 'stuck';
    const radius = isStuck ? Math.max(10, tile * 0.45) : 7;
    const [x, y] = isStuck
      ? [(column + 0.5) * tile, Math.max(0.5, row - 0.7) * tile]
      : [column * tile + 2, row * tile + 2];
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fillStyle = isStuck ? danger : warning;
    context.fill();
    context.strokeStyle = '#fff';
    context.lineWidth = isStuck ? 2 : 1;
    context.stroke();
    context.font = `800 ${Math.round(radius * 1.5)}px "Inter Variable", sans-serif`;
    context.textAlign = 'center';
    context.textBaseline = 'middle';
    context.fillStyle = useTheme.getState().panel;
    context.fillText(isStuck ? '×' : '!', x, y);
  }
  context.globalAlpha = 1;
};

/** What the editor knows about the level, drawn over it. */
export const marksLayer: GridLayer = {
  id: 'marks',
  sources: [useSession, useEditor, useTiming, useVerdict],
  draw(context, camera) {
    const { showsGrid, showsRoute } = useEditor.getState();
    for (const draw of [showsGrid && drawGrid, drawSegments, showsRoute && drawRoute, drawPins, drawProblems]) {
      if (draw) draw(context, camera);
    }
  },
};
