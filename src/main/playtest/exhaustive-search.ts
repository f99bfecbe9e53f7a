import FlatQueue from 'flatqueue';
import { type Buttons, JUMP, LEFT, RIGHT, RUN } from '../../shared/games/platformer/buttons.ts';
import { BOUNCE_COUNTER } from '../../shared/games/platformer/player.ts';
import type { GameState } from '../../shared/games/platformer/state.ts';
import { cellOf, TILE } from '../../shared/games/platformer/tiles.ts';
import type { Course } from './course.ts';
import { Driver } from './driver.ts';
import type { Platform } from './platforms.ts';
import { stateKey } from './state-key.ts';
import type { Waypoint } from './waypoint.ts';

const STEERING = [RIGHT | RUN, LEFT | RUN, 0];
const WITH_JUMPS = [...STEERING, ...STEERING.map((buttons) => buttons | JUMP)];
const LONGEST_MOVE = 12;
/** Of two states with one key, the later is tried too if it would coast this many pixels further or higher. */
const WORTHWHILE_GAIN = 2;
const COASTING_TICKS = 8;
const RISING_TICKS = 3;
/** What each state in a cell adds to the cost of the next one there, in columns. */
const CROWDING = 0.25;

interface Move {
  readonly previous: Move | null;
  readonly buttons: Buttons;
  readonly ticks: number;
  /** Dropped once the moves from it have been made. */
  state: GameState | null;
}

export interface Exploration {
  /** At the goal, or standing nearer to it than was asked. */
  readonly found: Waypoint | null;
  /** Nothing is left to try. */
  readonly exhausted: boolean;
  readonly stoodOn: ReadonlySet<Platform | undefined>;
}

function waypointAfter(course: Course, start: Waypoint, last: Move): Waypoint {
  const moves: Move[] = [];
  for (let move = last; move.previous; move = move.previous) moves.push(move);
  return moves.reduceRight((waypoint, { buttons, ticks }) => {
    const driver = new Driver(course, waypoint, 1);
    for (let tick = 0; tick < ticks; tick++) driver.press(buttons);
    return driver.waypoint();
  }, start);
}

/** A move lasts a tick on the ground and two or three in the air, or until it changes the key, lands or bounces. */
function playMove(course: Course, state: GameState, buttons: Buttons, origin: GameState, keyBefore: number): number {
  const { player } = state;
  const least = player.grounded ? 1 : state.jumpCounter > 0 ? 2 : 3;
  for (let ticks = 1; ; ticks++) {
    course.step(state, buttons);
    if (state.status !== 'running') return ticks;
    if (state.freeze > 0) continue;
    if (ticks >= LONGEST_MOVE || state.jumpCounter === BOUNCE_COUNTER) return ticks;
    if ((ticks >= least || player.grounded) && stateKey(state, origin) !== keyBefore) return ticks;
  }
}

/**
 * Tries every state that can be told apart at the resolution of `stateKey`, from `start` and no further left than
 * `leftColumn`, until the player arrives or stands where the guide's cost is below `costToBeat`.
 */
export function explore(course: Course, start: Waypoint, leftColumn: number, costToBeat: number): Exploration {
  const origin = start.state;
  const queue = new FlatQueue<Move>();
  const reaches = new Map<number, number>();
  const crowds = new Map<number, number>();
  const stoodOn = new Set<Platform | undefined>();
  // Below the level all is lost, unless the exit is passed while falling.
  const lastChanceX = TILE * (course.guide.goalColumn - 3);
  queue.push({ previous: null, buttons: 0, ticks: 0, state: origin }, 0);

  while (queue.length > 0 && course.steps < course.budget) {
    const previous = queue.pop() as Move;
    const before = previous.state as GameState;
    previous.state = null;
    const keyBefore = stateKey(before, origin);
    const canJump = before.player.grounded ? before.jumpArmed : before.jumpCounter > 0;
    for (const buttons of canJump ? WITH_JUMPS : STEERING) {
      const state = before.copy();
      const move = { previous, buttons, ticks: playMove(course, state, buttons, origin, keyBefore), state };
      const { x, y, vx, vy, grounded } = state.player;
      let found = course.isGoal(state);
      if (!found && grounded && state.status === 'running') {
        const { platform, cost } = course.guide.footingOf(state.player);
        stoodOn.add(platform);
        found = cost < costToBeat;
      }
      if (found) return { found: waypointAfter(course, start, move), exhausted: false, stoodOn };
      if (state.status !== 'running' || x < TILE * leftColumn || (course.hasFallen(state) && x < lastChanceX)) continue;

      const key = stateKey(state, origin);
      const reach = Math.round(x + COASTING_TICKS * vx - (grounded ? 0 : y + RISING_TICKS * vy));
      const known = reaches.get(key);
      if (known !== undefined && (vx <= 0 || reach < known + WORTHWHILE_GAIN)) continue;
      reaches.set(key, reach);
      const cell = (cellOf(x) * 64 + (cellOf(y) & 63)) * 4 + Math.round(vx / 8) + 1;
      const crowd = crowds.get(cell) ?? 0;
      crowds.set(cell, crowd + 1);
      queue.push(move, CROWDING * crowd - (x + COASTING_TICKS * vx) / TILE);
    }
  }
  return { found: null, exhausted: queue.length === 0, stoodOn };
}
