import {
  backdropFigures,
  elementFigures,
  GROUND_Y,
  guidelineFigure,
  type Point,
  pointOnPath,
  pressFigures,
  RUNNER_COLOURS,
  runnerCentre,
  SCENE_HEIGHT,
} from '../../../../shared/games/runner/drawing.ts';
import { positionOf } from '../../../../shared/games/runner/game.ts';
import { TICKS_PER_FRAME, TICKS_PER_SECOND } from '../../../../shared/games/runner/level.ts';
import { clamp } from '../../../../shared/numbers.ts';
import type { Size } from '../../../canvas/Drawing.tsx';
import { drawFigures, drawRing, drawRunner } from '../drawing/figures.ts';
import { pathIn } from '../model/level.ts';
import { RUNNER_PLACE } from '../model/playhead.ts';
import type { Run } from './run.ts';

/** However narrow the window, two seconds can be seen coming. */
const FEWEST_FRAMES = 32;
const APPROACH_SECONDS = 0.45;
const BURST_TICKS = 14;
const COUNT_TICKS = TICKS_PER_SECOND / 2;

function drawElements(context: CanvasRenderingContext2D, run: Run, left: number, right: number, ticks: number): void {
  run.options.level.elements.forEach((element, index) => {
    if (element.frame < left - 3 || element.frame > right) return;
    const age = (ticks - (run.touchedAt.get(index) ?? Infinity)) / BURST_TICKS;
    const isTouched = run.touchedAt.has(index);
    if (!isTouched || element.kind !== 'green') drawFigures(context, elementFigures(element));
    if (!isTouched || age >= 1) return;
    context.globalAlpha = clamp(1 - age, 0, 1);
    const centre = runnerCentre(element.frame + 0.5, element.y);
    drawRing(context, centre, 0.5 + 1.4 * Math.max(0, age), RUNNER_COLOURS[element.kind], 0.2);
    context.globalAlpha = 1;
  });
}

/** A ring closes on each press as its moment comes. */
function drawApproaches(context: CanvasRenderingContext2D, { options: { level } }: Run, seconds: number): void {
  for (const { startSeconds } of level.presses) {
    const wait = (startSeconds - seconds) / APPROACH_SECONDS;
    if (wait < 0 || wait > 1) continue;
    context.globalAlpha = 1 - wait;
    drawRing(context, pointOnPath(pathIn(level), startSeconds), 0.3 + 0.9 * wait, RUNNER_COLOURS.press, 0.08);
  }
  context.globalAlpha = 1;
}

function drawPlayer(context: CanvasRenderingContext2D, run: Run, position: number, between: number): void {
  const { state, trail } = run;
  const before = trail.at(-2) ?? state;
  const y = before.y + (state.y - before.y) * between;
  const points: Point[] = trail.slice(0, -1).map((each) => runnerCentre(positionOf(each), each.y));
  drawFigures(context, [{ type: 'line', colour: `${RUNNER_COLOURS.runner}70`, points, width: 0.2 }]);
  drawRunner(context, position, { ...state, y }, state.stumble > 0 ? RUNNER_COLOURS.bullet : RUNNER_COLOURS.runner);
}

function drawCount(context: CanvasRenderingContext2D, { width, height }: Size, ticksToGo: number): void {
  context.font = `700 ${Math.round(height / 6)}px "Inter Variable", sans-serif`;
  context.textAlign = 'center';
  context.fillStyle = RUNNER_COLOURS.press;
  context.fillText(String(Math.ceil(ticksToGo / COUNT_TICKS)), width / 2, height / 4);
}

function drawMeter(context: CanvasRenderingContext2D, label: string, share: number, x: number): void {
  context.font = '500 12px "Inter Variable", sans-serif';
  context.textAlign = 'left';
  context.fillStyle = RUNNER_COLOURS.guideline;
  context.fillText(label, x, 22);
  context.fillStyle = RUNNER_COLOURS.ground;
  context.fillRect(x + 48, 15, 100, 6);
  context.fillStyle = RUNNER_COLOURS.runner;
  context.fillRect(x + 48, 15, 100 * clamp(share, 0, 1), 6);
}

/** The view keeps to the music, so a runner that has stumbled is seen to be behind its line. */
export function drawRun(context: CanvasRenderingContext2D, size: Size, run: Run, between: number): void {
  const { level } = run.options;
  const cell = Math.max(1, Math.floor(Math.min(size.height / SCENE_HEIGHT, size.width / FEWEST_FRAMES)));
  const ticks = Math.min(run.endTick, run.now - 1 + between);
  const beat = (ticks - 0.5) / TICKS_PER_FRAME;
  // Whole device pixels, so that neighbouring boxes show no seam.
  const left = Math.round((beat * cell - RUNNER_PLACE * size.width) * devicePixelRatio) / devicePixelRatio / cell;
  const [first, end] = [Math.floor(left), Math.ceil(left + size.width / cell)];
  context.fillStyle = RUNNER_COLOURS.sky;
  context.fillRect(0, 0, size.width, size.height);
  context.save();
  context.translate(-left * cell, size.height - Math.floor(SCENE_HEIGHT * cell));
  context.scale(cell, cell);
  drawFigures(context, backdropFigures(first, end));
  context.fillStyle = `${RUNNER_COLOURS.press}18`;
  context.fillRect(beat - 0.03, 0, 0.06, GROUND_Y);
  drawFigures(context, [guidelineFigure(pathIn(level), first, end)]);
  drawElements(context, run, first, end, ticks);
  drawFigures(context, pressFigures(level, first, end, pathIn(level)));
  drawApproaches(context, run, ticks / TICKS_PER_SECOND);
  drawPlayer(context, run, beat - run.state.lag / TICKS_PER_FRAME, between);
  context.restore();
  drawMeter(context, 'Energy', run.state.energy, 16);
  drawMeter(context, 'Song', ticks / run.endTick, size.width - 164);
  if (run.now < run.startTick) drawCount(context, size, run.startTick - run.now);
}
