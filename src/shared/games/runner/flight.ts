import { roundTo } from '../../numbers.ts';
import { CELL, type RunnerLevel, TICKS_PER_FRAME, TICKS_PER_SECOND } from './level.ts';
import { buttonsOf } from './presses.ts';

/** The runner's rise and fall, which depend on the button alone. */
export interface Flight {
  /** The height of the feet. */
  readonly y: number;
  /** Upwards, in heights per second. */
  readonly velocity: number;
  /** From 0 to 1. */
  readonly energy: number;
  readonly pressed: boolean;
}

export const STANDING: Flight = { y: 0, velocity: 0, energy: 1, pressed: false };

/** Jumps weaken towards this height and never pass it. */
export const CEILING = 1 - CELL;
const GRAVITY = 9;
const FASTEST_FALL = 2.2;
/** The share of the way to the ceiling that a jump at full energy covers. */
const JUMP_SHARE = 0.46;
const ENERGY_KEPT_BY_JUMP = 0.72;
/** Falling restores this share of the missing energy per second. */
const RECOVERY = 2.5;
const HOVER_COST = 2.5;
const FLOAT_SPEED = 0.2;
const TICK = 1 / TICKS_PER_SECOND;

/** One tick. Each jump covers a share of the room above, so a slip in timing fades over the next few presses. */
export function fly(flight: Flight, pressed: boolean): Flight {
  let { velocity, energy } = flight;
  if (pressed && !flight.pressed) {
    velocity = Math.sqrt(2 * GRAVITY * JUMP_SHARE * energy * Math.max(0, CEILING - flight.y));
    energy *= ENERGY_KEPT_BY_JUMP;
  }
  velocity = Math.max(-FASTEST_FALL, velocity - GRAVITY * TICK);
  if (velocity < 0 && pressed) {
    velocity = energy > 0 ? 0 : -FLOAT_SPEED;
    energy = Math.max(0, energy - HOVER_COST * TICK);
  } else if (velocity < 0) {
    energy += (1 - energy) * RECOVERY * TICK;
  }
  const y = flight.y + velocity * TICK;
  return y > 0 ? { y, velocity, energy, pressed } : { ...STANDING, pressed };
}

export type Timing = Pick<RunnerLevel, 'presses' | 'durationSeconds'>;

/** The runner's height after each tick of playing exactly the presses. */
export function pathOf({ presses, durationSeconds }: Timing): Float64Array {
  let flight = STANDING;
  return Float64Array.from(buttonsOf(presses, durationSeconds), (button) => {
    flight = fly(flight, button === 1);
    return flight.y;
  });
}

/** The height of a path in the middle of each frame. */
export function guidelineOf(path: Float64Array): number[] {
  const middle = Math.floor(TICKS_PER_FRAME / 2);
  return Array.from({ length: path.length / TICKS_PER_FRAME }, (_, frame) =>
    roundTo(path[frame * TICKS_PER_FRAME + middle], 4),
  );
}
