import type { Curve } from '../../../../shared/curve/curve.ts';
import { type CurvePoint, difficultyAt } from '../../../../shared/level/drawn-curve.ts';
import type { Fit } from '../../../../shared/level/fit.ts';
import { clamp } from '../../../../shared/numbers.ts';
import type { Size } from '../../../canvas/Drawing.tsx';
import type { Point } from '../../../canvas/drag.ts';
import { useSession } from '../../../shell/session.ts';
import { useTheme } from '../../../shell/theme.ts';
import type { Lane } from '../../../song/Timeline.tsx';
import { secondsAt, shareAt, useTimeView } from '../../../song/time-view.ts';
import { useEditor } from '../editing/editor-state.ts';
import { drawOnCurve } from '../model/curve.ts';
import { level } from '../model/level.ts';
import { useTiming } from '../model/timing.ts';

const MARGIN = 4;
const MARK = 4;

const yOf = (difficulty: number, height: number): number =>
  height - MARGIN - Math.min(1, difficulty) * (height - 2 * MARGIN);

function drawCurve(context: CanvasRenderingContext2D, curve: Curve, { width, height }: Size): void {
  const end = Math.min(width, shareAt(curve.durationSeconds) * width);
  context.beginPath();
  for (let x = 0; x <= end; x++) context.lineTo(x, yOf(difficultyAt(curve, secondsAt(x / width)), height));
  context.lineJoin = 'round';
  context.strokeStyle = useTheme.getState().accent;
  context.lineWidth = 2;
  context.stroke();
}

/** An arrowhead on the middle of a step, if there is room for one. */
export function drawArrow(
  context: CanvasRenderingContext2D,
  left: number,
  across: number,
  y: number,
  towards: 1 | -1,
): void {
  if (across < 2 * MARK) return;
  const middle = left + across / 2;
  context.beginPath();
  context.moveTo(middle - MARK, y + towards);
  context.lineTo(middle + MARK, y + towards);
  context.lineTo(middle, y + towards * (MARK + 2));
  context.fill();
}

/** A segment's own difficulty as a step. One that does not fit gets an arrow towards what the curve asks. */
function drawStep(context: CanvasRenderingContext2D, fit: Fit, index: number, { width, height }: Size): void {
  const { accent, text, warning } = useTheme.getState();
  const [left, right] = [fit.startSeconds, fit.endSeconds].map((seconds) => Math.round(shareAt(seconds) * width));
  if (right < 0 || left > width) return;
  const y = Math.round(yOf(fit.difficulty, height));
  const tint = (colour: string, opacity: number, top = 0): void => {
    context.globalAlpha = opacity;
    context.fillStyle = colour;
    context.fillRect(left, top, right - left, height);
    context.globalAlpha = 1;
  };
  if (useSession.getState().selection.includes(index)) tint(accent, 0.18);
  if (level.shown().segments[index]?.locked) tint(text, 0.2, y);
  context.fillStyle = fit.misfit ? warning : text;
  context.fillRect(left, y - 1, Math.max(1, right - left - 1), 2);
  if (fit.misfit) drawArrow(context, left, right - left, y, fit.misfit === 'too easy' ? -1 : 1);
}

export const curveLane: Lane = {
  id: 'curve',
  sources: [useSession, useTiming, useTimeView],
  draw(context, size) {
    const { curve } = level.shown();
    if (curve) drawCurve(context, curve, size);
    for (const [index, fit] of useTiming.getState().fits.entries()) drawStep(context, fit, index, size);
  },
  press(start, { width, height }) {
    if (!useEditor.getState().drawsCurve) return undefined;
    const pointAt = ({ x, y }: Point): CurvePoint => ({
      seconds: secondsAt(x / width),
      difficulty: clamp((height - MARGIN - y) / (height - 2 * MARGIN), 0, 1),
    });
    const gesture = Symbol();
    let last = start;
    return {
      move(point) {
        drawOnCurve(pointAt(last), pointAt(point), gesture);
        last = point;
      },
    };
  },
};
