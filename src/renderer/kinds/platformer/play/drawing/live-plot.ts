import type { Curve } from '../../../../../shared/curve/curve.ts';
import { difficultyAt } from '../../../../../shared/level/drawn-curve.ts';
import type { LevelSegment } from '../../../../../shared/level/generated-level.ts';
import { timedSegmentsOf } from '../../../../../shared/level/live-level.ts';
import type { Size } from '../../../../canvas/Drawing.tsx';
import { useSession } from '../../../../shell/session.ts';
import { useTheme } from '../../../../shell/theme.ts';
import type { Lane } from '../../../../song/Timeline.tsx';
import { secondsAt, useTimeView } from '../../../../song/time-view.ts';
import { level } from '../../model/level.ts';

const MARGIN = 3;
const TITLE_WIDTH = 56;

/** The ideal difficulty as a line, and each segment's target and own difficulty as steps, between two times. */
export function drawLivePlot(
  context: CanvasRenderingContext2D,
  { width, height }: Size,
  [start, end]: readonly [number, number],
  curve: Curve,
  segments: readonly LevelSegment[],
): void {
  const { accent, text, warning } = useTheme.getState();
  const highest = [...curve.difficulty, ...segments.map(({ difficulty }) => difficulty)].reduce(
    (a, b) => Math.max(a, b),
    0.1,
  );
  const xOf = (seconds: number): number => ((seconds - start) / (end - start)) * width;
  const yOf = (difficulty: number): number => height - MARGIN - (difficulty / highest) * (height - 2 * MARGIN);

  context.beginPath();
  for (let x = 0; x <= Math.min(width, xOf(curve.durationSeconds)); x++) {
    context.lineTo(x, yOf(difficultyAt(curve, start + ((end - start) * x) / width)));
  }
  context.strokeStyle = accent;
  context.lineWidth = 1.5;
  context.stroke();

  for (const { startSeconds = 0, endSeconds = 0, difficulty, target = difficulty } of segments) {
    const [x, across] = [xOf(startSeconds), Math.max(1, xOf(endSeconds) - xOf(startSeconds) - 1)];
    context.fillStyle = `${text}26`;
    context.fillRect(x, yOf(difficulty), across, height);
    context.fillStyle = warning;
    context.fillRect(x, yOf(target) - 1, across, 2);
  }
}

function drawLegend(context: CanvasRenderingContext2D): void {
  const { accent, muted, warning, panel } = useTheme.getState();
  context.font = '10px "Inter Variable", sans-serif';
  context.lineWidth = 3;
  context.lineJoin = 'round';
  context.strokeStyle = panel;
  let x = TITLE_WIDTH;
  for (const [words, colour] of [
    ['∿ Ideal', accent],
    ['━ Targeted', warning],
    ['■ Actual', muted],
  ]) {
    context.fillStyle = colour;
    context.strokeText(words, x, 13);
    context.fillText(words, x, 13);
    x += context.measureText(words).width + 10;
  }
}

/** A level that was made live, at the times at which it was really played. */
export const liveLane: Lane = {
  id: 'live',
  title: 'Live run',
  sources: [useSession, useTimeView],
  draw(context, size) {
    const { curve, segments } = level.shown();
    if (curve) drawLivePlot(context, size, [secondsAt(0), secondsAt(1)], curve, timedSegmentsOf(segments));
    drawLegend(context);
  },
};
