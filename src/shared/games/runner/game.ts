import { type Flight, fly, STANDING } from './flight.ts';
import {
  CELL,
  type ElementKind,
  frameCount,
  type Press,
  type RunnerLevel,
  type Span,
  spansOf,
  TICKS_PER_FRAME,
} from './level.ts';
import { buttonsOf } from './presses.ts';

/** A level laid out for the game: what fills each frame. */
export type Course = readonly (readonly Obstacle[])[];

interface Obstacle extends Span {
  readonly kind: ElementKind;
  /** The index in the level's elements. */
  readonly element: number;
}

export interface RunnerState extends Flight {
  /** Ticks of music played. */
  readonly tick: number;
  /** How many ticks' running the runner is behind the music. */
  readonly lag: number;
  /** Ticks left of a stumble, in which the runner is slow and cannot be hit again. */
  readonly stumble: number;
  /** Ticks left of running fast to catch up. */
  readonly sprint: number;
  readonly hits: number;
  readonly greens: number;
  /** Greens since the last hit. */
  readonly streak: number;
  readonly score: number;
  /** The elements met in the present frame, which are not met twice. */
  readonly met: readonly number[];
  /** The elements that this very tick hit or collected, for effects. */
  readonly touched: readonly number[];
}

export const START: RunnerState = {
  ...STANDING,
  tick: 0,
  lag: 0,
  stumble: 0,
  sprint: 0,
  hits: 0,
  greens: 0,
  streak: 0,
  score: 0,
  met: [],
  touched: [],
};

const STUMBLE_TICKS = 20;
const SPRINT_TICKS = 10;
/** The change of speed in a stumble or a sprint. */
const SPEED_CHANGE = 0.125;
/** Further behind, presses on the beat could no longer reach the greens that bring the runner back. */
export const MOST_LAG = 6;
/** Hazards forgive a graze, and greens come to a near miss. */
const GRAZE = 0.2 * CELL;
const GREEN_REACH = 1.75 * CELL;
const GREEN_POINTS = 10;
const HIT_POINTS = 25;
const GREENS_PER_MULTIPLIER = 8;
const HIGHEST_MULTIPLIER = 4;

export function courseOf({ elements, durationSeconds }: RunnerLevel): Course {
  const course = Array.from({ length: frameCount(durationSeconds) }, (): Obstacle[] => []);
  elements.forEach((element, index) => {
    for (const span of spansOf(element)) course[span.frame]?.push({ ...span, kind: element.kind, element: index });
  });
  return course;
}

/** Whether a runner with its feet at height `y`, in the span's frame, meets it. */
export function touches(kind: ElementKind, { bottom, top }: Span, y: number): boolean {
  if (kind === 'green') return Math.abs(y - bottom) <= GREEN_REACH;
  if (kind === 'hole') return y <= 0;
  return y < top - GRAZE && y + CELL > bottom + GRAZE;
}

/** The middle of the runner, in frames: frame n reaches from n to n + 1. */
export function positionOf({ tick, lag }: Pick<RunnerState, 'tick' | 'lag'>): number {
  return Math.max(0, tick - 0.5 - lag) / TICKS_PER_FRAME;
}

export function multiplierOf(streak: number): number {
  return Math.min(HIGHEST_MULTIPLIER, 1 + Math.floor(streak / GREENS_PER_MULTIPLIER));
}

function meet(state: RunnerState, { kind, element }: Obstacle): RunnerState {
  const next = { ...state, met: [...state.met, element], touched: [...state.touched, element] };
  if (kind === 'green') {
    const score = state.score + GREEN_POINTS * multiplierOf(state.streak);
    return { ...next, score, greens: state.greens + 1, streak: state.streak + 1, sprint: state.sprint + SPRINT_TICKS };
  }
  if (state.stumble > 0) return state;
  const score = Math.max(0, state.score - HIT_POINTS);
  return { ...next, score, hits: state.hits + 1, streak: 0, stumble: STUMBLE_TICKS };
}

/** One tick of the game, a sixtieth of a second of music. */
export function step(course: Course, state: RunnerState, pressed: boolean): RunnerState {
  const change = SPEED_CHANGE * (Math.sign(state.stumble) - Math.sign(state.sprint));
  const moved = { tick: state.tick + 1, lag: Math.min(MOST_LAG, Math.max(0, state.lag + change)) };
  const frame = Math.floor(positionOf(moved));
  let next: RunnerState = {
    ...state,
    ...fly(state, pressed),
    ...moved,
    stumble: Math.max(0, state.stumble - 1),
    sprint: Math.max(0, state.sprint - 1),
    met: frame === Math.floor(positionOf(state)) ? state.met : [],
    touched: [],
  };
  for (const obstacle of course[frame] ?? []) {
    if (!next.met.includes(obstacle.element) && touches(obstacle.kind, obstacle, next.y)) next = meet(next, obstacle);
  }
  return next;
}

/** The state at the end of the song, after playing the given presses. */
export function playThrough(level: RunnerLevel, presses: readonly Press[] = level.presses): RunnerState {
  const course = courseOf(level);
  return buttonsOf(presses, level.durationSeconds).reduce((state, button) => step(course, state, button === 1), START);
}
