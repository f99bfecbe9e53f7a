import type { Buttons } from '../../shared/games/platformer/buttons.ts';
import type { GameState } from '../../shared/games/platformer/state.ts';
import type { Course } from './course.ts';
import type { Waypoint } from './waypoint.ts';

/** Plays on from a waypoint, tick by tick, with fingers that keep each button state for a least time. */
export class Driver {
  readonly state: GameState;
  ticks = 0;
  /** It has been hurt or has fallen out of the level. */
  failed = false;
  arrived = false;
  buttons: Buttons;
  private heldTicks: number;
  private reach: number;
  private readonly trail: number[] = [];

  constructor(
    private readonly course: Course,
    private readonly from: Waypoint,
    readonly leastHold: number,
  ) {
    this.state = from.state.copy();
    this.buttons = from.buttons;
    this.heldTicks = from.heldTicks;
    this.reach = from.reach;
  }

  get going(): boolean {
    return !this.failed && !this.arrived;
  }

  /** The ticks that must pass before the buttons may change. */
  get boundTicks(): number {
    return Math.max(0, this.leastHold - this.heldTicks);
  }

  press(wanted: Buttons): void {
    const { course, state } = this;
    if (wanted !== this.buttons && this.boundTicks === 0) {
      this.buttons = wanted;
      this.heldTicks = 0;
    }
    const { mode } = state;
    course.step(state, this.buttons);
    this.heldTicks++;
    this.ticks++;
    this.reach = Math.max(this.reach, state.player.x);
    this.trail.push(this.buttons, state.player.x, state.player.y);
    this.arrived = course.isGoal(state);
    this.failed = this.arrived
      ? state.status === 'win' && this.boundTicks > 0
      : state.status !== 'running' || course.hasFallen(state);
    if (state.mode < mode) this.failed = true;
  }

  waypoint(): Waypoint {
    const { from, state, buttons, heldTicks, reach, trail } = this;
    return { previous: from, state, tick: from.tick + this.ticks, buttons, heldTicks, reach, trail };
  }
}
