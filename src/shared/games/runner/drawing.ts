import { PALETTE } from '../../art/palette.ts';
import { range } from '../../numbers.ts';
import { pathOf } from './flight.ts';
import {
  FRAMES_PER_SECOND,
  ROWS,
  type RunnerElement,
  type RunnerLevel,
  spansOf,
  TICKS_PER_FRAME,
  TICKS_PER_SECOND,
} from './level.ts';
import { isHeld } from './presses.ts';

// Everything here is measured in cells: x is the frame, and y runs down from the top of the scene.

/** Each kind has an outline of its own too, so that none is told by colour alone. */
export const RUNNER_COLOURS = {
  sky: PALETTE.k,
  ground: PALETTE.n,
  surface: PALETTE.l,
  guideline: PALETTE.s,
  press: PALETTE.w,
  runner: PALETTE.t,
  green: PALETTE.h,
  greenCore: PALETTE.f,
  bullet: PALETTE.r,
  bulletTrail: PALETTE.m,
  block: PALETTE.y,
  blockFace: PALETTE.a,
  hole: PALETTE.o,
} as const;

export const GROUND_Y = ROWS + 0.5;
export const SCENE_HEIGHT = GROUND_Y + 2;

export type Point = readonly [x: number, y: number];

/** A filled box, polygon or disc, or a line with round ends and joints. */
export type Figure = { readonly colour: string } & (
  | { readonly type: 'box'; readonly corner: Point; readonly width: number; readonly height: number }
  | { readonly type: 'polygon'; readonly points: readonly Point[] }
  | { readonly type: 'disc'; readonly centre: Point; readonly radius: number }
  | { readonly type: 'line'; readonly points: readonly Point[]; readonly width: number }
);

export const sceneY = (height: number): number => GROUND_Y - height * ROWS;
export const heightAt = (y: number): number => (GROUND_Y - y) / ROWS;

function polygon(colour: string, [x, y]: Point, offsets: readonly number[]): Figure {
  const points = range(offsets.length / 2).map((index): Point => [x + offsets[2 * index], y + offsets[2 * index + 1]]);
  return { type: 'polygon', colour, points };
}

function box(colour: string, corner: Point, width: number, height: number): Figure {
  return { type: 'box', colour, corner, width, height };
}

export function elementFigures(element: RunnerElement): Figure[] {
  const colours = RUNNER_COLOURS;
  const { kind, frame } = element;
  const centre: Point = [frame + 0.5, sceneY(element.y) - 0.5];
  if (kind === 'green') {
    return [
      { type: 'disc', colour: colours.green, centre, radius: 0.48 },
      { type: 'disc', colour: colours.greenCore, centre, radius: 0.2 },
    ];
  }
  if (kind === 'bullet') {
    return [
      polygon(colours.bulletTrail, centre, [0, -0.16, 0.55, -0.16, 0.55, 0.16, 0, 0.16]),
      polygon(colours.bullet, centre, [-0.52, 0, 0.36, -0.42, 0.16, 0, 0.36, 0.42]),
    ];
  }
  if (kind === 'hole') {
    return [
      box(colours.sky, [frame, GROUND_Y], 1, SCENE_HEIGHT - GROUND_Y),
      polygon(colours.hole, [frame, SCENE_HEIGHT], [0, 0, 0.25, -1.1, 0.5, -0.1, 0.75, -1.1, 1, 0]),
    ];
  }
  return spansOf(element).flatMap(({ frame: x, bottom, top }) =>
    range(Math.round((top - bottom) * ROWS)).flatMap((cell) => [
      box(colours.block, [x, sceneY(top) + cell], 1, 1),
      box(colours.blockFace, [x + 0.125, sceneY(top) + cell + 0.125], 0.75, 0.75),
    ]),
  );
}

/** The sky and the unbroken ground, from one frame up to another. */
export function backdropFigures(frame: number, endFrame: number): Figure[] {
  return [
    box(RUNNER_COLOURS.sky, [frame, 0], endFrame - frame, GROUND_Y),
    box(RUNNER_COLOURS.ground, [frame, GROUND_Y], endFrame - frame, SCENE_HEIGHT - GROUND_Y),
    box(RUNNER_COLOURS.surface, [frame, GROUND_Y], endFrame - frame, 0.25),
  ];
}

/** The middle of the runner at a position in frames and a height. */
export const runnerCentre = (position: number, height: number): Point => [position, sceneY(height) - 0.5];

const pointAtTick = (path: Float64Array, tick: number): Point =>
  runnerCentre((tick + 0.5) / TICKS_PER_FRAME, path[tick] ?? 0);
const tickBefore = (seconds: number): number => Math.round(seconds * TICKS_PER_SECOND) - 1;

/** Where the runner is as the button goes down or up at a moment. */
export const pointOnPath = (path: Float64Array, seconds: number): Point => pointAtTick(path, tickBefore(seconds));

const pointsAlong = (path: Float64Array, from: number, to: number): Point[] =>
  range(Math.max(0, to - from)).map((tick) => pointAtTick(path, from + tick));

export function guidelineFigure(path: Float64Array, frame: number, endFrame: number): Figure {
  const first = Math.max(0, frame * TICKS_PER_FRAME - 1);
  const end = Math.min(path.length, endFrame * TICKS_PER_FRAME + 1);
  return { type: 'line', colour: RUNNER_COLOURS.guideline, points: pointsAlong(path, first, end), width: 0.11 };
}

/** A dot where each press starts and a thick line while it is held. They go over the greens, which often lie on them. */
export function pressFigures({ presses }: RunnerLevel, frame: number, endFrame: number, path: Float64Array): Figure[] {
  const colour = RUNNER_COLOURS.press;
  return presses
    .filter(
      (press) => press.endSeconds * FRAMES_PER_SECOND >= frame && press.startSeconds * FRAMES_PER_SECOND <= endFrame,
    )
    .flatMap((press): Figure[] => {
      const [start, stop] = [press.startSeconds, press.endSeconds].map(tickBefore);
      const dot: Figure = { type: 'disc', colour, centre: pointAtTick(path, start), radius: 0.27 };
      return isHeld(press)
        ? [dot, { type: 'line', colour, points: pointsAlong(path, start, stop + 1), width: 0.24 }]
        : [dot];
    });
}

/** All that shows between two frames, back to front. Pass `path` when drawing one level many times. */
export function levelFigures(level: RunnerLevel, frame: number, endFrame: number, path = pathOf(level)): Figure[] {
  const visible = level.elements.filter((element) => element.frame >= frame - 2 && element.frame < endFrame);
  return [
    ...backdropFigures(frame, endFrame),
    guidelineFigure(path, frame, endFrame),
    ...visible.flatMap(elementFigures),
    ...pressFigures(level, frame, endFrame, path),
  ];
}
