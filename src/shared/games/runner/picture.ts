import { blankPicture, drawPicture, fillRect, type Picture } from '../../art/picture.ts';
import { clamp, range } from '../../numbers.ts';
import { type Figure, levelFigures, type Point, RUNNER_COLOURS, SCENE_HEIGHT } from './drawing.ts';
import { pathOf } from './flight.ts';
import { frameCount, type RunnerLevel, SECTION_FRAMES } from './level.ts';

const STRIP_FRAMES = 2 * SECTION_FRAMES;
const GAP_PIXELS = 4;
const MOST_PIXELS = 2 ** 25;

function distanceToEdge(x: number, y: number, [fromX, fromY]: Point, [toX, toY]: Point): number {
  const [alongX, alongY] = [toX - fromX, toY - fromY];
  const share = clamp(((x - fromX) * alongX + (y - fromY) * alongY) / (alongX ** 2 + alongY ** 2 || 1), 0, 1);
  return Math.sqrt((x - fromX - share * alongX) ** 2 + (y - fromY - share * alongY) ** 2);
}

/** Negative inside. */
function distanceToPolygon(x: number, y: number, points: readonly Point[]): number {
  let distance = Infinity;
  let sign = 1;
  for (let index = 0; index < points.length; index++) {
    const from = points[index];
    const to = points[(index + 1) % points.length];
    distance = Math.min(distance, distanceToEdge(x, y, from, to));
    if (from[1] > y !== to[1] > y && x < from[0] + ((y - from[1]) * (to[0] - from[0])) / (to[1] - from[1]))
      sign = -sign;
  }
  return sign * distance;
}

/** Paints a polygon, or a stroke or dot of some radius around two points or one, with smooth edges. */
function paint({ width, height, data }: Picture, colour: string, points: readonly Point[], radius: number): void {
  const rgb = [1, 3, 5].map((start) => Number.parseInt(colour.slice(start, start + 2), 16));
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [left, right] = [Math.max(0, Math.floor(Math.min(...xs) - radius)), Math.min(width, Math.max(...xs) + radius)];
  const bottom = Math.min(height, Math.max(...ys) + radius);
  for (let y = Math.max(0, Math.floor(Math.min(...ys) - radius)); y < bottom; y++) {
    for (let x = left; x < right; x++) {
      const cover = clamp(0.5 + radius - distanceToPolygon(x + 0.5, y + 0.5, points), 0, 1);
      for (let channel = 0, at = 4 * (y * width + x); channel < 3; channel++, at++) {
        data[at] += (rgb[channel] - data[at]) * cover;
      }
    }
  }
}

function paintFigure(picture: Picture, figure: Figure, frame: number, scale: number): void {
  const place = ([x, y]: Point): Point => [(x - frame) * scale, y * scale];
  if (figure.type === 'disc') paint(picture, figure.colour, [place(figure.centre)], figure.radius * scale);
  else if (figure.type === 'line') {
    const points = figure.points.map(place);
    for (const index of range(points.length - 1)) {
      paint(picture, figure.colour, points.slice(index, index + 2), (figure.width * scale) / 2);
    }
  } else if (figure.type === 'box') {
    const [x, y] = place(figure.corner).map(Math.round);
    const [width, height] = [figure.width, figure.height].map((cells) => Math.round(cells * scale));
    fillRect(picture, { x, y, width, height }, figure.colour);
  } else paint(picture, figure.colour, figure.points.map(place), 0);
}

/** A stretch of a level at `scale` pixels per cell. */
function stripPicture(
  level: RunnerLevel,
  frame: number,
  endFrame: number,
  scale: number,
  path = pathOf(level),
): Picture {
  const picture = blankPicture((endFrame - frame) * scale, Math.floor(SCENE_HEIGHT * scale));
  for (const figure of levelFigures(level, frame, endFrame, path)) paintFigure(picture, figure, frame, scale);
  return picture;
}

/** The whole level in strips of two sections, read like lines of text. Long songs are drawn smaller. */
export function runnerPicture(level: RunnerLevel): Picture {
  const frames = frameCount(level.durationSeconds);
  const scale = [12, 8].find((size) => frames * SCENE_HEIGHT * size ** 2 <= MOST_PIXELS) ?? 4;
  const strips = Math.ceil(frames / STRIP_FRAMES);
  const pitch = SCENE_HEIGHT * scale + GAP_PIXELS;
  const picture = blankPicture(Math.min(frames, STRIP_FRAMES) * scale, strips * pitch - GAP_PIXELS);
  fillRect(picture, { x: 0, y: 0, ...picture }, RUNNER_COLOURS.ground);
  const path = pathOf(level);
  for (const strip of range(strips)) {
    const frame = strip * STRIP_FRAMES;
    drawPicture(
      picture,
      stripPicture(level, frame, Math.min(frames, frame + STRIP_FRAMES), scale, path),
      0,
      strip * pitch,
    );
  }
  return picture;
}
