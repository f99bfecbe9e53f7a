import { formatButtons } from '../../shared/games/platformer/buttons.ts';
import { INFLUENCE_COLUMNS, newGame, OPENING_COLUMNS } from '../../shared/games/platformer/game.ts';
import type { Terrain } from '../../shared/games/platformer/terrain.ts';
import { cellOf, TILE } from '../../shared/games/platformer/tiles.ts';
import { SEGMENT_WIDTH } from '../../shared/level/difficulty.ts';
import type { Cell } from '../../shared/level/rows.ts';
import { clamp } from '../../shared/numbers.ts';
import { type Player, paceOf } from '../../shared/players.ts';
import { deriveSeed, Random } from '../../shared/random.ts';
import { Course } from './course.ts';
import { inOwnStyle, type Planner } from './planner.ts';
import { Schedule, ticksPerColumn } from './schedule.ts';
import { pacedStyle } from './style.ts';
import {
  detached,
  firstWaypoint,
  joinTracks,
  lastWaypoint,
  type Track,
  trackBetween,
  type Waypoint,
} from './waypoint.ts';

/** The steps without progress after which a player gives up. */
export const PLAYER_PATIENCE = 10_000;
/** A player makes up for no more than this many columns' worth of time lost or gained. */
const LONGEST_MEMORY = 40;

/** A moment of one player's run through a level. It never changes, and shares its history with earlier points. */
export interface RunPoint {
  readonly pace: number;
  readonly seed: number;
  /** Setting this to null forgets the history and keeps the rest, as an endless run must. */
  readonly previous: RunPoint | null;
  /** The game; null until it has begun. */
  readonly waypoint: Waypoint | null;
  /** The inputs so far. */
  readonly tick: number;
  /** The furthest column reached. */
  readonly column: number;
  /** The player had seen no column from this one on, so changing those leaves this point as it is. */
  readonly horizon: number;
  /** When its pace would have brought it to `column`. */
  readonly dueTick: number;
  /** The ticks since the previous point. */
  readonly track: Track;
  /** The ticks at which the columns since the previous point were first reached, up to `column`. */
  readonly arrivals: readonly number[];
}

export interface Progress {
  readonly passed: true;
  /** Go on from here: nothing that is appended can change it. At the end of a closed terrain it has won. */
  readonly committed: RunPoint;
  /** How the player would go on to the column after the last. Read its times, but do not continue it. */
  readonly lookahead: RunPoint;
}

export interface Setback {
  readonly passed: false;
  readonly furthestColumn: number;
  readonly spot: Cell;
  /** The run as far as it got. */
  readonly lookahead: RunPoint;
}

export function startRun(player: Player, seed: number): RunPoint {
  return {
    pace: paceOf(player),
    seed,
    previous: null,
    waypoint: null,
    tick: 0,
    column: -1,
    horizon: 0,
    dueTick: 0,
    track: joinTracks([]),
    arrivals: [],
  };
}

export function hasWon(point: RunPoint): boolean {
  return point.waypoint?.state.status === 'win';
}

function extend(point: RunPoint, start: Waypoint, end: Waypoint, schedule: Schedule, horizon: number): RunPoint {
  const track = trackBetween(start, end);
  const arrivals: number[] = [];
  let { column } = point;
  for (; column < cellOf(start.reach); column++) arrivals.push(start.tick);
  track.xs.forEach((x, index) => {
    for (; column < cellOf(x); column++) arrivals.push(start.tick + index + 1);
  });
  const { tick } = end;
  const memory = LONGEST_MEMORY * ticksPerColumn(point.pace);
  const dueTick = clamp(schedule.dueTick(TILE * column), tick - memory, tick + memory);
  return { ...point, previous: point, waypoint: detached(end), tick, column, horizon, dueTick, track, arrivals };
}

/** One look ahead: plans to the horizon, seeing nothing beyond, and commits to the part that is out of its influence. */
export function playStage(
  point: RunPoint,
  terrain: Terrain,
  horizon: number,
  plan: Planner,
  budget: number,
): Progress | Setback {
  const seen = horizon === Number.POSITIVE_INFINITY ? terrain : terrain.upTo(horizon);
  const start = point.waypoint ?? firstWaypoint(newGame(seen));
  const course = new Course(seen, start.state, budget);
  const dueTick = point.waypoint ? point.dueTick : 0;
  const schedule = new Schedule(seen, point.pace, cellOf(start.reach), dueTick, course.guide.goalColumn);
  const random = new Random(deriveSeed(point.seed, start.tick));
  const { arrived, end } = plan(course, start, pacedStyle(point.pace, schedule, random));
  const lookahead = extend(point, start, end, schedule, horizon);
  if (!arrived) return { passed: false, furthestColumn: course.furthestColumn, spot: course.spot, lookahead };
  if (!seen.open) return { passed: true, committed: lookahead, lookahead };
  const limit = horizon < OPENING_COLUMNS ? 0 : TILE * (horizon - INFLUENCE_COLUMNS);
  const safe = lastWaypoint(end, ({ reach, state }) => reach < limit && state.player.grounded);
  const committed = safe === start ? { ...point, horizon } : extend(point, start, safe, schedule, horizon);
  return { passed: true, committed, lookahead };
}

/**
 * Players look ahead to the end of one segment at a time, whether or not the rest exists yet; so a level gets the same
 * run while it is built as when it is finished. The last look, at the exit, is infinite.
 */
export function nextHorizon(point: RunPoint, terrain: Terrain): number {
  const known = Math.max(point.horizon, terrain.start.column + 1);
  const next = SEGMENT_WIDTH * (Math.floor(known / SEGMENT_WIDTH) + 1);
  if (terrain.exit) return next <= terrain.exit.column + 1 ? next : Number.POSITIVE_INFINITY;
  return Math.min(next, terrain.width);
}

/** The slowest paces need many ticks just to get there. */
export function stageBudget(point: RunPoint, patience: number): number {
  return 3 * patience + 4 * SEGMENT_WIDTH * ticksPerColumn(point.pace);
}

/**
 * Plays on to the end of an open terrain, or through the exit of a closed one. `patience` is the steps that the player
 * spends on one obstacle; a segment gets three times as many in all.
 */
export function advance(point: RunPoint, terrain: Terrain, patience = PLAYER_PATIENCE): Progress | Setback {
  for (let from = point; ; ) {
    const horizon = nextHorizon(from, terrain);
    const result = playStage(from, terrain, horizon, inOwnStyle(patience), stageBudget(point, patience));
    if (!result.passed || horizon === (terrain.open ? terrain.width : Number.POSITIVE_INFINITY)) return result;
    from = result.committed;
  }
}

function historyOf(point: RunPoint): RunPoint[] {
  const points: RunPoint[] = [];
  for (let earlier: RunPoint | null = point; earlier; earlier = earlier.previous) points.push(earlier);
  return points.reverse();
}

export function trackOf(point: RunPoint): Track {
  return joinTracks(historyOf(point).map(({ track }) => track));
}

export function buttonsOf(point: RunPoint): string[] {
  return Array.from(trackOf(point).buttons, formatButtons);
}

/** For each column from 0 to `point.column`, the number of inputs after which it was first reached. */
export function arrivalTicksOf(point: RunPoint): number[] {
  return historyOf(point).flatMap(({ arrivals }) => arrivals);
}

/** The same for one column; for a column that was never reached, the last tick. */
export function arrivalTick(point: RunPoint, column: number): number {
  let holder = point;
  while (holder.previous && holder.previous.column >= column) holder = holder.previous;
  return holder.arrivals[holder.arrivals.length - 1 - (holder.column - column)] ?? holder.tick;
}
