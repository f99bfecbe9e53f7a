import type { Body } from '../../../../../shared/games/platformer/body.ts';
import { newGame, step } from '../../../../../shared/games/platformer/game.ts';
import { type GameState, TICK_SECONDS } from '../../../../../shared/games/platformer/state.ts';
import { TILE } from '../../../../../shared/games/platformer/tiles.ts';
import { SEGMENT_WIDTH } from '../../../../../shared/level/difficulty.ts';
import type { Cell } from '../../../../../shared/level/rows.ts';
import { withSegmentTime } from '../../../../../shared/my-pace.ts';
import type { Input } from '../../../../play/controls.ts';
import { type Action, ButtonTimer } from './actions.ts';
import type { Course } from './course.ts';
import { SafeSpots } from './safe-spots.ts';
import { shiftGame } from './shift.ts';

/** The game waits for a key at the start and after a retry. */
export type Phase = 'waiting' | 'playing' | 'dying' | 'won';

const DYING_TICKS = 16;
const MOST_DEATH_MARKS = 500;
/** Places are 32-bit floats, which grow coarse far from 0. So an endless course keeps only this much behind. */
const COLUMNS_BEHIND = 140;

/** One person's way through a course, with its deaths and retries. */
export class Run {
  state: GameState;
  /** The game one tick ago, and its bodies as they are now, in the same order. */
  before: GameState;
  bodiesSince: readonly Body[] = [];
  phase: Phase = 'waiting';
  phaseTicks = 0;
  deathCount = 0;
  /** Cells of the level's own rows. */
  deaths: readonly Cell[] = [];
  /** The latest times over 28 columns, in seconds. Tries that ended in a retry do not count. */
  segmentTimes: readonly number[] = [];
  private lap: { readonly column: number; readonly tick: number };
  private readonly spots: SafeSpots;
  private readonly timer = new ButtonTimer();

  constructor(
    readonly course: Course,
    start?: Cell,
  ) {
    this.state = newGame(course.terrain, { start });
    this.before = this.state.copy();
    this.spots = new SafeSpots(this.state);
    this.lap = { column: this.column, tick: this.state.tick };
  }

  /** Where the player is, counted from the very first column. */
  get column(): number {
    return this.course.forgotten + this.state.player.x / TILE;
  }

  tick(input: Input<Action>): void {
    this.rest();
    this.phaseTicks++;
    if (this.phase === 'won') return;
    if (input.pressed.has('retry') || (this.phase === 'dying' && this.phaseTicks >= DYING_TICKS)) this.retry();
    else if (this.phase !== 'dying') this.play(input);
  }

  /** A tick in which nothing moves. */
  rest(): void {
    this.before = this.state.copy();
    this.bodiesSince = this.state.bodies;
  }

  /** Lets go of what lies far behind, once there is enough of it. */
  forgetBehind(): void {
    if (this.state.player.x < 2 * COLUMNS_BEHIND * TILE) return;
    const { height } = this.course.terrain;
    this.course.forget(COLUMNS_BEHIND);
    this.spots.shift(COLUMNS_BEHIND, height);
    shiftGame(this.state, COLUMNS_BEHIND, height);
  }

  private play(input: Input<Action>): void {
    const { state } = this;
    const { terrain } = this.course;
    const buttons = this.timer.buttonsFor(input, state);
    if (this.phase === 'waiting' && buttons === 0 && !input.held.has('jump')) return;
    if (this.phase === 'waiting') this.enter('playing');
    step(state, terrain, buttons);
    this.spots.note(state);
    if (this.column >= this.lap.column + SEGMENT_WIDTH) {
      this.segmentTimes = withSegmentTime(this.segmentTimes, (state.tick - this.lap.tick) * TICK_SECONDS);
      this.lap = { column: this.lap.column + SEGMENT_WIDTH, tick: state.tick };
    }
    if (state.status === 'win') this.enter('won');
    if (state.status !== 'lose') return;
    const { row, column } = terrain.levelCell(state.player.x, state.player.y);
    this.deaths = [...this.deaths.slice(1 - MOST_DEATH_MARKS), { row, column: column + this.course.forgotten }];
    this.deathCount++;
    this.enter('dying');
  }

  private retry(): void {
    this.state = this.spots.before(this.state, this.course.terrain);
    if (this.state.tick < this.lap.tick) this.lap = { column: this.column, tick: this.state.tick };
    this.rest();
    this.enter('waiting');
  }

  private enter(phase: Phase): void {
    this.phase = phase;
    this.phaseTicks = 0;
  }
}
