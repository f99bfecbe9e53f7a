import FlatQueue from 'flatqueue';
import type { Course } from './course.ts';
import { Driver } from './driver.ts';
import type { Footing } from './guide.ts';
import { perform } from './manoeuvre.ts';
import type { Style } from './style.ts';
import type { Waypoint } from './waypoint.ts';

/** What each try adds, in columns, to the cost of its waypoint and of all others at that spot and speed. */
const WAYPOINT_WEARINESS = 0.6;
const PLACE_WEARINESS = 0.15;
const SPEED_CLASSES = 4;

export interface SearchResult {
  readonly arrived: boolean;
  /** At the goal, or else the waypoint that seemed nearest to it. */
  readonly end: Waypoint;
}

interface Candidate {
  readonly waypoint: Waypoint;
  readonly footing: Footing;
  readonly place: number;
  readonly cost: number;
  attempts: number;
}

function speedClass(vx: number): number {
  return vx < -2 ? 0 : vx < 2 ? 1 : vx < 7 ? 2 : 3;
}

/**
 * Best-first search over whole manoeuvres, one try at a time. Places grow dearer the more they are tried, which makes
 * it back up for run-ups and out of dead ends. It gives up after `patience` steps that bring it no nearer.
 */
export function searchManoeuvres(course: Course, start: Waypoint, style: Style, patience: number): SearchResult {
  if (course.isGoal(start.state)) return { arrived: true, end: start };
  const queue = new FlatQueue<Candidate>();
  const tries = new Map<number, number>();
  const priorityOf = ({ cost, attempts, place }: Candidate): number =>
    cost + WAYPOINT_WEARINESS * attempts + PLACE_WEARINESS * (tries.get(place) ?? 0);
  const add = (waypoint: Waypoint): Candidate => {
    const { player } = waypoint.state;
    const footing = course.guide.footingOf(player);
    const place = footing.spot * SPEED_CLASSES + speedClass(player.vx);
    const candidate = { waypoint, footing, place, cost: footing.cost + style.regret(waypoint), attempts: 0 };
    queue.push(candidate, priorityOf(candidate));
    return candidate;
  };

  let best = add(start);
  let deadline = course.steps + patience;
  while (course.steps < Math.min(deadline, course.budget)) {
    const queued = queue.peekValue() as number;
    const candidate = queue.pop() as Candidate;
    // Tries from other waypoints at its place may have made it dearer since it was queued.
    if (priorityOf(candidate) > queued + WAYPOINT_WEARINESS) {
      queue.push(candidate, priorityOf(candidate));
      continue;
    }
    const driver = new Driver(course, candidate.waypoint, style.leastHold);
    perform(driver, style.choose(candidate.waypoint, candidate.footing, candidate.attempts));
    candidate.attempts++;
    tries.set(candidate.place, (tries.get(candidate.place) ?? 0) + 1);
    queue.push(candidate, priorityOf(candidate));
    if (driver.failed) continue;
    if (driver.arrived) return { arrived: true, end: driver.waypoint() };
    const next = add(driver.waypoint());
    if (next.footing.cost < best.footing.cost - 0.5) {
      best = next;
      deadline = course.steps + patience;
    }
  }
  return { arrived: false, end: best.waypoint };
}
