import { type Figure, RUNNER_COLOURS, runnerCentre } from '../../../../shared/games/runner/drawing.ts';
import type { Flight } from '../../../../shared/games/runner/flight.ts';
import { clamp } from '../../../../shared/numbers.ts';

// All of this draws in cells, on a context that has been scaled to them.

/** Lines are drawn no thinner than `thinnest`, so that they outlast shrinking. */
export function drawFigures(context: CanvasRenderingContext2D, figures: readonly Figure[], thinnest = 0): void {
  context.lineCap = 'round';
  context.lineJoin = 'round';
  for (const figure of figures) {
    context.fillStyle = figure.colour;
    if (figure.type === 'box') {
      context.fillRect(...figure.corner, figure.width, figure.height);
      continue;
    }
    context.beginPath();
    if (figure.type === 'disc') context.arc(...figure.centre, figure.radius, 0, 2 * Math.PI);
    else for (const point of figure.points) context.lineTo(...point);
    if (figure.type === 'line') {
      context.strokeStyle = figure.colour;
      context.lineWidth = Math.max(thinnest, figure.width);
      context.stroke();
    } else context.fill();
  }
}

export function drawRing(
  context: CanvasRenderingContext2D,
  [x, y]: readonly [number, number],
  radius: number,
  colour: string,
  width = 0.09,
): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.stroke();
}

/** It stretches with its speed and looks where it is going. */
export function drawRunner(
  context: CanvasRenderingContext2D,
  position: number,
  { y, velocity }: Pick<Flight, 'y' | 'velocity'>,
  colour: string = RUNNER_COLOURS.runner,
): void {
  const stretch = 1 + 0.08 * Math.min(2.5, Math.abs(velocity));
  const look = clamp(-0.05 * velocity, -0.1, 0.1);
  context.save();
  context.translate(...runnerCentre(position, y));
  context.scale(1 / stretch, stretch);
  context.beginPath();
  context.roundRect(-0.56, -0.6, 1.12, 1.12, 0.36);
  context.fillStyle = colour;
  context.fill();
  context.strokeStyle = RUNNER_COLOURS.press;
  context.lineWidth = 0.09;
  context.stroke();
  context.fillStyle = RUNNER_COLOURS.sky;
  for (const x of [-0.02, 0.26]) context.fillRect(x, look - 0.28, 0.14, 0.32);
  context.restore();
}
