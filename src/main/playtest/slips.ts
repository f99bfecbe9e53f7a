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

/** The thesis's 30% for each of the three ticks from which a slip reaches a change of buttons. */
const SLIP_CHANCE = 1 - (1 - 0.3) ** 3;
/** Each pattern has one slip at most. */
const PATTERN_COLUMNS = 4;
const SLIP_TICKS = 2;
/** The player goes on as planned for this long before noticing. */
const REACTION_TICKS = 6;
/** An escape has worked once the player stands unhurt this long after it began. */
const ESCAPE_TICKS = 6;
const LONGEST_ESCAPE = 40;
const ESCAPES = [RIGHT | RUN | JUMP, LEFT | RUN, JUMP, LEFT | RUN | JUMP, RIGHT | RUN, 0];

/** Plays the plan from `SLIP_TICKS` before a change of buttons, making it late or early, until the player notices. */
function slip(course: Course, before: GameState, plan: Uint8Array, tick: number, late: boolean): Driver {
  const driver = new Driver(course, firstWaypoint(before), 1);
  const shift = late ? SLIP_TICKS : -SLIP_TICKS;
  for (let at = tick - SLIP_TICKS; at < tick + shift + REACTION_TICKS && driver.going; at++) {
    driver.press(plan[at < tick + shift ? Math.min(at, tick - 1) : Math.min(at - shift, plan.length - 1)]);
  }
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
    if (pattern > lastPattern && buttons[tick] !== buttons[tick - 1] && random.chance(SLIP_CHANCE)) {
      lastPattern = pattern;
      for (const late of [true, false]) {
        const mishap = mishapAfter(course, slip(course, state, buttons, tick, late));
        if (!mishap) continue;
        mishaps.push(mishap);
        break;
      }
    }
    course.step(state, buttons[tick - SLIP_TICKS]);
  }
  return mishaps;
}
