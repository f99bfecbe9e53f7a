import { type Buttons, JUMP, LEFT, RIGHT, RUN } from '../../shared/games/platformer/buttons.ts';
import type { GameState } from '../../shared/games/platformer/state.ts';
import { cellOf } from '../../shared/games/platformer/tiles.ts';
import type { Cell } from '../../shared/level/rows.ts';
import type { Random } from '../../shared/random.ts';
import type { Course } from './course.ts';
import { Driver } from './driver.ts';
import { firstWaypoint, type Track } from './waypoint.ts';

export type DangerKind = 'enemy' | 'hole';

export interface Mishap extends Cell {
  readonly kind: DangerKind;
}

/** As in the thesis: each tick has this chance of a slip, but each pattern of four columns has one at most. */
const SLIP_CHANCE = 0.3;
const PATTERN_COLUMNS = 4;
const SLIP_TICKS = 2;
/** The player goes on as planned for this long before noticing. */
const REACTION_TICKS = 6;
/** An escape has worked once the player stands unhurt this long after it began. */
const ESCAPE_TICKS = 6;
const LONGEST_ESCAPE = 40;
const ESCAPES = [RIGHT | RUN | JUMP, LEFT | RUN, JUMP, LEFT | RUN | JUMP, RIGHT | RUN, 0];

/** Plays a slip and what follows it until the player reacts, from `SLIP_TICKS` before the tick that it concerns. */
function slip(course: Course, before: GameState, plan: Uint8Array, tick: number, late: boolean): Driver | null {
  const first = tick - SLIP_TICKS;
  const slipped = (at: number): Buttons => {
    const shifted = late ? (at <= tick ? at : Math.max(tick, at - SLIP_TICKS)) : at + SLIP_TICKS;
    return plan[Math.min(shifted, plan.length - 1)];
  };
  // Buttons that are held right through the slip make no difference.
  const concerned = late ? plan.subarray(tick, tick + SLIP_TICKS + 1) : plan.subarray(first, tick + 1);
  if (concerned.every((buttons) => buttons === plan[tick])) return null;
  const driver = new Driver(course, firstWaypoint(before), 1);
  const end = (late ? tick + SLIP_TICKS : tick) + REACTION_TICKS;
  for (let at = first; at <= end && driver.going; at++) driver.press(slipped(at));
  return driver;
}

function tryEscape(course: Course, from: GameState, buttons: Buttons): Driver {
  const driver = new Driver(course, firstWaypoint(from), 1);
  const { state } = driver;
  while (driver.going && driver.ticks < LONGEST_ESCAPE && !(state.player.grounded && driver.ticks >= ESCAPE_TICKS)) {
    driver.press(state.player.grounded && !state.jumpArmed ? buttons & ~JUMP : buttons);
  }
  return driver;
}

/** The harm that no escape avoids, if any. */
function mishapAfter(course: Course, slipped: Driver): Mishap | null {
  if (slipped.arrived) return null;
  let victim = slipped;
  for (const buttons of slipped.failed ? [] : ESCAPES) {
    victim = tryEscape(course, slipped.state, buttons);
    if (!victim.failed) return null;
  }
  const { x, y } = victim.state.player;
  return { ...course.terrain.levelCell(x, y), kind: course.hasFallen(victim.state) ? 'hole' : 'enemy' };
}

/** Follows a safe route and, at random, tries what a press two ticks late or early would have led to. */
export function virtualMishaps(course: Course, start: GameState, { buttons, xs }: Track, random: Random): Mishap[] {
  const mishaps: Mishap[] = [];
  const state = start.copy();
  let lastPattern = -1;
  for (let tick = SLIP_TICKS; tick < buttons.length; tick++) {
    const pattern = Math.floor(cellOf(xs[tick - 1]) / PATTERN_COLUMNS);
    if (pattern > lastPattern && random.chance(SLIP_CHANCE)) {
      lastPattern = pattern;
      for (const late of [true, false]) {
        const slipped = slip(course, state, buttons, tick, late);
        const mishap = slipped && mishapAfter(course, slipped);
        if (!mishap) continue;
        mishaps.push(mishap);
        break;
      }
    }
    course.step(state, buttons[tick - SLIP_TICKS]);
  }
  return mishaps;
}
