import { levelFigures, RUNNER_COLOURS, SCENE_HEIGHT, sceneY } from '../../../../shared/games/runner/drawing.ts';
import { ROWS, type RunnerLevel, SECTION_FRAMES, spansOf } from '../../../../shared/games/runner/level.ts';
import type { Painter, Size } from '../../../canvas/Drawing.tsx';
import { shadePieces } from '../../../canvas/Overview.tsx';
import { useSession } from '../../../shell/session.ts';
import { bordersIn, pathIn, runner } from '../model/level.ts';
import { drawFigures } from './figures.ts';

/** A longer stretch has no room for shapes, and is drawn as specks. */
const MOST_DRAWN_FRAMES = 2 * SECTION_FRAMES;

function drawSpecks(context: CanvasRenderingContext2D, level: RunnerLevel, frame: number, endFrame: number): void {
  for (const element of level.elements) {
    if (element.frame < frame || element.frame >= endFrame) continue;
    context.fillStyle = RUNNER_COLOURS[element.kind];
    for (const { frame: x, top, bottom } of spansOf(element))
      context.fillRect(x, sceneY(top), 2, (top - bottom) * ROWS);
  }
}

/** Squeezes a stretch of a level into a thumbnail. */
export function drawMiniature(
  context: CanvasRenderingContext2D,
  { width, height }: Size,
  level: RunnerLevel,
  frame: number,
  endFrame: number,
): void {
  context.save();
  context.fillStyle = RUNNER_COLOURS.sky;
  context.fillRect(0, 0, width, height);
  context.scale(width / (endFrame - frame), height / SCENE_HEIGHT);
  context.translate(-frame, 0);
  if (endFrame - frame > MOST_DRAWN_FRAMES) drawSpecks(context, level, frame, endFrame);
  else drawFigures(context, levelFigures(level, frame, endFrame, pathIn(level)), SCENE_HEIGHT / height);
  context.restore();
}

export const wholeLevel: Painter = {
  sources: [useSession],
  draw(context, size) {
    const borders = bordersIn(runner.shown());
    shadePieces(context, size, borders);
    context.scale(size.width / borders[borders.length - 1], size.height / SCENE_HEIGHT);
    drawSpecks(context, runner.shown(), 0, Infinity);
  },
};
