import { type Buttons, JUMP, LEFT, RIGHT, RUN } from '../../shared/games/platformer/buttons.ts';
import { BOUNCE_COUNTER } from '../../shared/games/platformer/player.ts';
import type { Driver } from './driver.ts';

/** One thing that a player does between two moments on the ground. Each part may be left out. */
export interface Manoeuvre {
  /** First come to a stop and stand for this many ticks. */
  readonly wait: number;
  /** 1 for right, -1 for left. */
  readonly heading: number;
  readonly run: boolean;
  /** Then go back to this x for a run-up. */
  readonly backTo: number | null;
  /** Then go on up to this x, without passing it. */
  readonly mark: number | null;
  /** Then hold the jump button for this many ticks. */
  readonly hold: number;
  /** In the air, steer for this x. */
  readonly aim: number;
  /** How many ticks ahead it steers. A player who looks further brakes sooner and lands slower. */
  readonly foresight: number;
}

const LONGEST_APPROACH = 60;
const LONGEST_FLIGHT = 120;
/** Above this speed a player who wants to stop pushes the other way. */
const BRAKING_SPEED = 4;
const AIM_TOLERANCE = 6;

function towards(heading: number, run: boolean): Buttons {
  return (heading > 0 ? RIGHT : LEFT) | (run ? RUN : 0);
}

function stand(driver: Driver, ticks: number): void {
  const { player } = driver.state;
  for (let tick = 0; tick < ticks && driver.going && player.grounded; tick++) {
    driver.press(Math.abs(player.vx) > BRAKING_SPEED ? towards(-player.vx, false) : 0);
  }
}

/** Stops on the last tick before `mark`, at a wall, or when the ground is gone. */
function approach(driver: Driver, heading: number, run: boolean, mark: number): void {
  const { player } = driver.state;
  const push = run ? 1.2 : 0.6;
  for (let tick = 0; tick < LONGEST_APPROACH && driver.going && player.grounded; tick++) {
    if ((player.x + player.vx - mark) * heading + push >= 0) return;
    const { x, vx } = player;
    driver.press(towards(heading, run));
    if (player.x === x && vx === 0 && driver.boundTicks === 0 && driver.state.freeze === 0) return;
  }
}

function steering(driver: Driver, { aim, foresight, run }: Manoeuvre): Buttons {
  const { x, vx } = driver.state.player;
  const error = aim - x - vx * foresight;
  return Math.abs(error) < AIM_TOLERANCE ? 0 : towards(error, run);
}

function fly(driver: Driver, manoeuvre: Manoeuvre): void {
  const { state } = driver;
  const { player } = state;
  let held = 0;
  if (manoeuvre.hold > 0) {
    while (driver.going && player.grounded && (!state.jumpArmed || driver.boundTicks > 0)) {
      driver.press(driver.buttons & ~JUMP);
    }
    held = player.grounded ? manoeuvre.hold : 0;
  }
  for (let tick = 0; driver.going && (!player.grounded || (tick === 0 && held > 0)); tick++, held--) {
    if (state.jumpCounter === BOUNCE_COUNTER) held = manoeuvre.hold;
    driver.press(steering(driver, manoeuvre) | (held > 0 ? JUMP : 0));
    if (tick > LONGEST_FLIGHT) driver.failed = true;
  }
}

/** Plays a manoeuvre until the player stands again, has arrived or has failed. It takes at least one tick. */
export function perform(driver: Driver, manoeuvre: Manoeuvre): void {
  const { wait, heading, run, backTo, mark } = manoeuvre;
  stand(driver, wait);
  if (backTo !== null) approach(driver, -heading, run, backTo);
  if (mark !== null) approach(driver, heading, run, mark);
  fly(driver, manoeuvre);
  if (driver.ticks > 0) return;
  driver.press(towards(heading, run));
  fly(driver, manoeuvre);
}
