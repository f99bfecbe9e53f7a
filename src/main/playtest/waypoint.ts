import type { Buttons } from '../../shared/games/platformer/buttons.ts';
import type { GameState } from '../../shared/games/platformer/state.ts';

/** A moment of a game, with the way that led to it. Nothing in it is ever changed. */
export interface Waypoint {
  readonly previous: Waypoint | null;
  readonly state: GameState;
  /** The inputs so far. */
  readonly tick: number;
  /** The buttons now down, and for how many ticks they have been. */
  readonly buttons: Buttons;
  readonly heldTicks: number;
  /** The greatest x so far. */
  readonly reach: number;
  /** Buttons, x and y for each tick since the previous waypoint. */
  readonly trail: readonly number[];
}

/** What was pressed at each tick, and where the player then was, in pixels of the padded level. */
export interface Track {
  readonly buttons: Uint8Array;
  readonly xs: Float32Array;
  readonly ys: Float32Array;
}

/** Longer than any player has to hold a button. */
const LONG_HELD = 100;

export function firstWaypoint(state: GameState): Waypoint {
  return { previous: null, state, tick: 0, buttons: 0, heldTicks: LONG_HELD, reach: state.player.x, trail: [] };
}

/** The same moment without its history. */
export function detached(waypoint: Waypoint): Waypoint {
  const { state, tick, buttons, heldTicks, reach } = waypoint;
  return { previous: null, state, tick, buttons, heldTicks, reach, trail: [] };
}

/** The latest waypoint on the way to `end` that passes the test, or else the first of all. */
export function lastWaypoint(end: Waypoint, passes: (waypoint: Waypoint) => boolean): Waypoint {
  let waypoint = end;
  while (waypoint.previous && !passes(waypoint)) waypoint = waypoint.previous;
  return waypoint;
}

/** The waypoints after `start`, up to and including `end`. */
export function waypointsBetween(start: Waypoint, end: Waypoint): Waypoint[] {
  const waypoints: Waypoint[] = [];
  for (let each: Waypoint | null = end; each && each !== start; each = each.previous) waypoints.push(each);
  return waypoints.reverse();
}

/** The ticks that led to each of the waypoints, in a row. */
export function trackAlong(waypoints: readonly Waypoint[]): Track {
  const track = emptyTrack(waypoints.reduce((total, { trail }) => total + trail.length / 3, 0));
  let tick = 0;
  for (const { trail } of waypoints) {
    for (let index = 0; index < trail.length; index += 3, tick++) {
      track.buttons[tick] = trail[index];
      track.xs[tick] = trail[index + 1];
      track.ys[tick] = trail[index + 2];
    }
  }
  return track;
}

export function trackBetween(start: Waypoint, end: Waypoint): Track {
  return trackAlong(waypointsBetween(start, end));
}

function emptyTrack(ticks: number): Track {
  return { buttons: new Uint8Array(ticks), xs: new Float32Array(ticks), ys: new Float32Array(ticks) };
}

export function joinTracks(tracks: readonly Track[]): Track {
  const joined = emptyTrack(tracks.reduce((total, { buttons }) => total + buttons.length, 0));
  let tick = 0;
  for (const { buttons, xs, ys } of tracks) {
    joined.buttons.set(buttons, tick);
    joined.xs.set(xs, tick);
    joined.ys.set(ys, tick);
    tick += buttons.length;
  }
  return joined;
}
