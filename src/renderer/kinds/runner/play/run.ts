import { createStore } from 'zustand';
import { type Course, courseOf, type RunnerState, START, step } from '../../../../shared/games/runner/game.ts';
import { type Press, type RunnerLevel, TICKS_PER_SECOND } from '../../../../shared/games/runner/level.ts';
import { buttonsOf } from '../../../../shared/games/runner/presses.ts';
import type { Size } from '../../../canvas/Drawing.tsx';
import type { Input } from '../../../play/controls.ts';
import type { Playable } from '../../../play/PlayFrame.tsx';
import { playSound } from '../../../play/sounds.ts';
import { type Action, BINDINGS, OneButton } from './button.ts';
import { drawRun } from './scene.ts';
import { SongClock } from './song-clock.ts';

export type Mode = 'play' | 'watch' | 'tap';

const LEAD_IN_TICKS = 2 * TICKS_PER_SECOND;
const TRAIL_TICKS = TICKS_PER_SECOND;
const NO_COURSE: Course = [];

export interface RunOptions {
  readonly mode: Mode;
  readonly level: RunnerLevel;
  readonly songAddress: string;
  readonly startSeconds: number;
  readonly latencySeconds: number;
  onAgain(): void;
}

/** One go at a level. During the lead-in the runner plays by itself, and nothing counts. */
export class Run implements Playable<Action> {
  readonly tickSeconds = 1 / TICKS_PER_SECOND;
  readonly bindings = BINDINGS;
  /** What the frame shows beside the game. */
  readonly tally = createStore(() => ({ score: 0, greens: 0, hits: 0, streak: 0, presses: 0, isOver: false }));
  readonly presses: Press[] = [];
  /** The tick at which each element, by its index, was hit or collected. */
  readonly touchedAt = new Map<number, number>();
  /** The latest states, the present one last. */
  readonly trail: RunnerState[];
  readonly startTick: number;
  readonly endTick: number;
  /** It is negative in a lead-in before the song. */
  now: number;

  private readonly course: Course;
  private readonly exact: Uint8Array;
  private readonly song: SongClock;
  private readonly button = new OneButton();

  constructor(readonly options: RunOptions) {
    const { level, songAddress, startSeconds, latencySeconds } = options;
    this.course = courseOf(level);
    this.exact = buttonsOf(level.presses, level.durationSeconds);
    this.startTick = Math.round(startSeconds * TICKS_PER_SECOND);
    this.endTick = this.exact.length;
    this.now = this.startTick - LEAD_IN_TICKS;
    this.trail = [this.exactState(this.now)];
    this.song = new SongClock(songAddress, this.now / TICKS_PER_SECOND, latencySeconds);
  }

  get state(): RunnerState {
    return this.trail[this.trail.length - 1];
  }

  /** The end of a go with exactly the presses. */
  perfect(): RunnerState {
    return this.exactState(this.endTick);
  }

  clock(): number {
    return this.song.read();
  }

  setPaused(paused: boolean): void {
    this.song.setPaused(paused);
  }

  stop(): void {
    this.song.stop();
    this.button.stop();
  }

  tick(input: Input<Action>): void {
    const { mode, onAgain } = this.options;
    const isDown = this.button.read(input);
    if (input.pressed.has('again') && mode !== 'tap') onAgain();
    const tick = this.now++;
    if (tick < 0 || tick >= this.endTick) return;
    const isAutomatic = mode === 'watch' || tick < this.startTick;
    if (!isAutomatic && isDown) this.record(tick);
    const { hits, greens } = this.state;
    this.trail.push(step(this.courseAt(tick), this.state, isAutomatic ? this.exact[tick] === 1 : isDown));
    if (this.trail.length > TRAIL_TICKS) this.trail.shift();
    for (const element of this.state.touched) this.touchedAt.set(element, tick);
    if (this.state.hits > hits) playSound('bump');
    else if (this.state.greens > greens) playSound('coin');
    this.publish();
  }

  draw(context: CanvasRenderingContext2D, size: Size, between: number): void {
    drawRun(context, size, this, between);
  }

  private courseAt(tick: number): Course {
    return tick < this.startTick ? NO_COURSE : this.course;
  }

  private exactState(ticks: number): RunnerState {
    return this.exact
      .subarray(0, Math.max(0, ticks))
      .reduce((state, button, tick) => step(this.courseAt(tick), state, button === 1), START);
  }

  private record(tick: number): void {
    const going = this.state.pressed ? this.presses.pop() : undefined;
    const startSeconds = going?.startSeconds ?? tick / TICKS_PER_SECOND;
    this.presses.push({ startSeconds, endSeconds: (tick + 1) / TICKS_PER_SECOND });
  }

  private publish(): void {
    const { score, greens, hits, streak, touched } = this.state;
    const [presses, isOver] = [this.presses.length, this.now >= this.endTick];
    if (touched.length > 0 || isOver || presses !== this.tally.getState().presses)
      this.tally.setState({ score, greens, hits, streak, presses, isOver });
  }
}
