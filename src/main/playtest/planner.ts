import { mean } from '../../shared/numbers.ts';
import type { Course } from './course.ts';
import { type SearchResult, searchManoeuvres } from './manoeuvre-search.ts';
import type { Style } from './style.ts';
import { type Waypoint, waypointsBetween } from './waypoint.ts';

/** A search for the way to a course's goal. */
export type Planner = (course: Course, start: Waypoint, style: Style) => SearchResult;

/** A way is kept at once if it strays from the style by no more than this, in columns. */
const TOLERATED_REGRET = 0.3;
/** The steps that may go on finding a way that suits the style better than the first. */
const REHEARSAL_STEPS = 4000;

function regretOf(style: Style, start: Waypoint, end: Waypoint): number {
  return mean(waypointsBetween(start, end).map((waypoint) => style.regret(waypoint)));
}

/** Plays the stretch, a few times over if the first try strays from the style, and keeps the truest. */
export function inOwnStyle(patience: number): Planner {
  return (course, start, style) => {
    let best = searchManoeuvres(course, start, style, patience);
    if (!best.arrived) return best;
    let least = regretOf(style, start, best.end);
    const deadline = Math.min(course.budget, course.steps + REHEARSAL_STEPS);
    while (least > TOLERATED_REGRET && course.steps < deadline) {
      const other = searchManoeuvres(course, start, style, deadline - course.steps);
      const regret = other.arrived ? regretOf(style, start, other.end) : least;
      if (regret >= least) continue;
      best = other;
      least = regret;
    }
    return best;
  };
}
