import { cellOf } from '../../shared/games/platformer/tiles.ts';
import { Random } from '../../shared/random.ts';
import type { Course } from './course.ts';
import { explore } from './exhaustive-search.ts';
import { searchManoeuvres } from './manoeuvre-search.ts';
import type { Platform } from './platforms.ts';
import { boldStyle, type Style } from './style.ts';
import { lastWaypoint, type Waypoint } from './waypoint.ts';

/** The steps without progress after which manoeuvres give way to the exhaustive search. */
const PATIENCE = 12_000;
/** Manoeuvres are not bound to a resolution, so they get this last chance at a pixel-perfect jump or a timed bounce. */
const LAST_PATIENCE = 150_000;
/** How far before an obstacle the exhaustive search begins at first. */
const RUN_UP_COLUMNS = 24;
/** No jump is longer, so every route touches down in a stretch this wide. */
const SEAL_COLUMNS = 14;

export interface Way {
  /**
   * `blocked`: nothing that was done before the start could have helped. `trapped`: there is no way on from this
   * start. `unknown`: the budget ran out.
   */
  readonly outcome: 'arrived' | 'blocked' | 'trapped' | 'unknown';
  /** At the goal, or as near to it as was found. */
  readonly end: Waypoint;
}

/** The platforms that the map links to the start or to its own left edge, by any number of jumps. */
function plausiblePlatforms({ guide }: Course, start: Waypoint): Set<Platform> {
  const { platforms, firstColumn } = guide.map;
  const plausible = new Set(firstColumn > 0 ? platforms.filter(({ first }) => first < firstColumn + SEAL_COLUMNS) : []);
  const home = guide.footingOf(start.state.player).platform;
  for (const platform of home ? [home] : platforms) plausible.add(platform);
  for (const { links } of plausible) for (const { to } of links) plausible.add(to);
  return plausible;
}

/** Whether some stretch between two columns has no platform left untried, so that no earlier choice can matter. */
function isSealed(untried: readonly Platform[], firstColumn: number, lastColumn: number): boolean {
  let clearFrom = firstColumn;
  for (const { first, last } of untried.toSorted((a, b) => a.first - b.first)) {
    if (Math.min(first, lastColumn) - clearFrom >= SEAL_COLUMNS) return true;
    clearFrom = Math.max(clearFrom, last + 1);
  }
  return lastColumn - clearFrom >= SEAL_COLUMNS;
}

/** Searches exhaustively around the place where manoeuvres got stuck, starting ever further back. */
function breakThrough(course: Course, start: Waypoint, stuck: Waypoint, style: Style): Waypoint | Way['outcome'] {
  const column = cellOf(stuck.state.player.x);
  const costToBeat = course.guide.footingOf(stuck.state.player).cost - 2;
  for (let back = RUN_UP_COLUMNS; ; back *= 2) {
    const from = lastWaypoint(stuck, (waypoint) => waypoint === start || cellOf(waypoint.reach) <= column - back);
    const left = from === start && column - back <= 0 ? 0 : Math.min(column - back, cellOf(from.state.player.x));
    const { found, exhausted, stoodOn } = explore(course, from, left, costToBeat);
    if (found) return found;
    if (!exhausted) return 'unknown';
    const untried = [...plausiblePlatforms(course, start)].filter((platform) => !stoodOn.has(platform));
    const { firstColumn } = course.guide.map;
    const sealed = isSealed(untried, Math.max(left, firstColumn), column - RUN_UP_COLUMNS + SEAL_COLUMNS);
    if (!sealed && (from !== start || left > firstColumn)) continue;

    const { arrived, end } = searchManoeuvres(course, from, style, LAST_PATIENCE);
    if (arrived || course.guide.footingOf(end.state.player).cost < costToBeat) return end;
    return course.steps >= course.budget ? 'unknown' : sealed ? 'blocked' : 'trapped';
  }
}

/** The solver's search: whole manoeuvres while they get on, and every distinct state where they do not. */
export function findWay(course: Course, start: Waypoint): Way {
  if (start.state.status === 'lose') return { outcome: 'trapped', end: start };
  const style = boldStyle(new Random(0));
  for (let from = start; ; ) {
    const { arrived, end } = searchManoeuvres(course, from, style, PATIENCE);
    if (arrived) return { outcome: 'arrived', end };
    const beyond = breakThrough(course, start, end, style);
    if (typeof beyond === 'string') return { outcome: beyond, end };
    from = beyond;
  }
}
