import {
  elementFigures,
  levelFigures,
  pointOnPath,
  RUNNER_COLOURS,
  sceneY,
} from '../../../../shared/games/runner/drawing.ts';
import {
  ROWS,
  type RunnerElement,
  spansOf,
  TICKS_PER_FRAME,
  TICKS_PER_SECOND,
} from '../../../../shared/games/runner/level.ts';
import { isHeld } from '../../../../shared/games/runner/presses.ts';
import { visibleArea } from '../../../canvas/camera.ts';
import type { GridLayer } from '../../../canvas/GridStage.tsx';
import { drawPieceMarks } from '../../../canvas/piece-marks.ts';
import { useSession } from '../../../shell/session.ts';
import { usePlayhead } from '../../../song/playback.ts';
import { itemAt, stampAt } from '../editing/canvas-input.ts';
import { type Item, isPress, pickedIn, useEditor, usePointer } from '../editing/editor-state.ts';
import { frameOf } from '../editing/item-edits.ts';
import { bordersIn, pathIn, problemsIn, runner } from '../model/level.ts';
import { playheadFrame } from '../model/playhead.ts';
import { drawFigures, drawRing, drawRunner } from './figures.ts';

/** The scene is dark in either theme, so its marks have colours of their own. */
const MARKS = { ink: '#ffffff', hovered: '#ffffff80', edited: '#a395ff', problem: '#ff7385' };

const RUNNER_HALF_WIDTH = 0.65;

function boxOf(element: RunnerElement): { x: number; y: number; width: number; height: number } {
  const spans = spansOf(element);
  const top = Math.max(...spans.map((span) => span.top));
  return { x: element.frame, y: sceneY(top), width: spans.length, height: (top - spans[0].bottom) * ROWS };
}

function outline(context: CanvasRenderingContext2D, item: Item, colour: string): void {
  if (isPress(item)) {
    const path = pathIn(runner.shown());
    drawRing(context, pointOnPath(path, item.startSeconds), 0.52, colour);
    if (isHeld(item)) drawRing(context, pointOnPath(path, item.endSeconds), 0.32, colour);
    return;
  }
  const { x, y, width, height } = boxOf(item);
  context.strokeStyle = colour;
  context.lineWidth = 0.09;
  context.strokeRect(x - 0.15, y - 0.15, width + 0.3, height + 0.3);
}

function markEdited(context: CanvasRenderingContext2D, item: Item): void {
  if (isPress(item)) {
    drawRing(context, pointOnPath(pathIn(runner.shown()), item.startSeconds), 0.34, MARKS.edited, 0.14);
    return;
  }
  const { x, y, width } = boxOf(item);
  const [right, top] = [x + width + 0.1, y - 0.1];
  const points = [[right - 0.45, top] as const, [right, top] as const, [right, top + 0.45] as const];
  drawFigures(context, [{ type: 'polygon', colour: MARKS.edited, points }]);
}

function markProblem(context: CanvasRenderingContext2D, element: RunnerElement): void {
  const { x, y, width, height } = boxOf(element);
  context.setLineDash([0.3, 0.25]);
  drawRing(context, [x + width / 2, y + height / 2], Math.hypot(width, height) / 2 + 0.35, MARKS.problem, 0.12);
  context.setLineDash([]);
}

const sceneLayer: GridLayer = {
  id: 'scene',
  sources: [useSession],
  draw(context, camera) {
    const level = runner.shown();
    const { left, right } = visibleArea(camera);
    const isInView = (item: Item): boolean => frameOf(item) >= left - 3 && frameOf(item) <= right;
    context.save();
    context.scale(camera.tile, camera.tile);
    drawFigures(context, levelFigures(level, left, right, pathIn(level)), 1 / camera.tile);
    for (const item of [...level.presses, ...level.elements])
      if (item.edited && isInView(item)) markEdited(context, item);
    for (const element of problemsIn(level).filter(isInView)) markProblem(context, element);
    context.restore();
    drawPieceMarks(context, camera, bordersIn(level), MARKS.ink);
  },
};

function drawPointer(context: CanvasRenderingContext2D): void {
  const { place } = usePointer.getState();
  const { tool } = useEditor.getState();
  if (!place || runner.shown() !== runner.present()) return;
  const hovered = typeof tool === 'string' && itemAt(place)?.item;
  if (hovered) outline(context, hovered, MARKS.hovered);
  context.globalAlpha = 0.55;
  if (typeof tool !== 'string') drawFigures(context, elementFigures(stampAt(tool, place)));
  context.globalAlpha = 1;
}

const cursorLayer: GridLayer = {
  id: 'cursor',
  sources: [useSession, useEditor, usePointer, usePlayhead],
  draw(context, { tile, rows }) {
    const path = pathIn(runner.shown());
    const frame = playheadFrame();
    const tick = Math.min(path.length - 1, Math.floor(frame * TICKS_PER_FRAME));
    context.scale(tile, tile);
    context.fillStyle = `${RUNNER_COLOURS.press}30`;
    context.fillRect(frame, 0, 1 / tile, rows);
    // At the very start it would be cut in half by the edge.
    drawRunner(context, Math.max(RUNNER_HALF_WIDTH, frame), {
      y: path[tick],
      velocity: (path[tick] - (path[tick - 1] ?? 0)) * TICKS_PER_SECOND,
    });
    drawPointer(context);
    const picked = pickedIn(runner.shown());
    if (picked) outline(context, picked, MARKS.ink);
  },
};

export const LAYERS = [sceneLayer, cursorLayer];
