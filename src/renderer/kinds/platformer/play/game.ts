import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import { TICK_SECONDS } from '../../../../shared/games/platformer/state.ts';
import type { Cell } from '../../../../shared/level/rows.ts';
import type { Size } from '../../../canvas/Drawing.tsx';
import type { Input } from '../../../play/controls.ts';
import type { Playable } from '../../../play/PlayFrame.tsx';
import { reportFailure } from '../../../shell/notices.ts';
import { audio } from '../../../song/playback.ts';
import { Scene } from './drawing/scene.ts';
import { type Action, BINDINGS } from './engine/actions.ts';
import type { Course } from './engine/course.ts';
import { type Phase, Run } from './engine/run.ts';
import type { Supply } from './engine/supply.ts';

/** What sets one way of playing apart from the others. */
export interface Mode {
  readonly course: Course;
  /** For a course that is made as it is played. */
  readonly supply?: Supply;
  /** A cell of the terrain. */
  readonly start?: Cell;
  /** The song goes back with each retry to keep to the level, or plays through once, or goes round for ever. */
  readonly song: 'rewinds' | 'once' | 'loops';
  readonly songStartSeconds?: number;
  /** Called before each tick. */
  onTick?(game: PlatformerGame, input: Input<Action>): void;
}

export interface Score {
  readonly phase: Phase;
  readonly hasBegun: boolean;
  readonly coins: number;
  readonly deaths: number;
  readonly column: number;
  readonly madeColumns: number;
  readonly wholeSeconds: number;
}

/** A run with its picture, its song and its score, as the play frame runs it. */
export class PlatformerGame implements Playable<Action> {
  readonly tickSeconds = TICK_SECONDS;
  readonly bindings = BINDINGS;
  readonly run: Run;
  readonly useScore;
  /** The time played. With a song that plays once, it is the song's own clock. */
  seconds = 0;
  private readonly scene: Scene;
  /** Its own element, so that the editor behind has no playhead to follow. */
  private readonly song = new Audio(audio.src);
  private readonly ending = new AbortController();
  private hasBegun = false;
  private isPaused = false;

  constructor(private readonly mode: Mode) {
    this.run = new Run(mode.course, mode.start);
    this.scene = new Scene(this.run);
    this.useScore = create<Score>(() => this.score());
    this.song.loop = mode.song === 'loops';
    this.song.currentTime = mode.songStartSeconds ?? 0;
  }

  /** Aborted when the game has ended. */
  get ended(): AbortSignal {
    return this.ending.signal;
  }

  tick(input: Input<Action>): void {
    if (this.isPaused || this.ended.aborted) return;
    const { run, mode } = this;
    const { state } = run;
    mode.onTick?.(this, input);
    mode.supply?.keepAhead(run.column, this.ended).catch((error: unknown) => {
      reportFailure('The level could not be continued', error);
      this.end();
    });
    if (mode.supply?.isLate(run.column)) run.rest();
    else run.tick(input);
    this.scene.tick();
    this.followSong(run.state !== state);
    if (!shallow(this.score(), this.useScore.getState())) this.useScore.setState(this.score());
  }

  draw(context: CanvasRenderingContext2D, size: Size, between: number): void {
    this.scene.draw(context, size, this.isPaused ? 1 : between);
  }

  setPaused(paused: boolean): void {
    this.isPaused = paused;
    if (paused) this.song.pause();
    else if (this.hasBegun && !this.song.ended) this.playSong();
  }

  end(): void {
    this.ending.abort();
    this.song.removeAttribute('src');
    this.song.load();
  }

  /** Where the song cannot play, the game goes on in silence. */
  private playSong(): void {
    this.song.play().catch(() => undefined);
  }

  private followSong(hasRetried: boolean): void {
    const { run, song, mode } = this;
    if (!this.hasBegun && run.phase === 'playing') {
      this.hasBegun = true;
      this.playSong();
    }
    if (!this.hasBegun || run.phase === 'won') return;
    this.seconds = mode.song === 'once' && !song.paused ? song.currentTime : this.seconds + TICK_SECONDS;
    const songSeconds = (mode.songStartSeconds ?? 0) + run.state.tick * TICK_SECONDS;
    if (hasRetried && mode.song === 'rewinds' && songSeconds < song.duration) {
      song.currentTime = songSeconds;
      this.playSong();
    }
  }

  private score(): Score {
    const { phase, state, deathCount, column, course } = this.run;
    return {
      phase,
      hasBegun: this.hasBegun,
      coins: state.coins,
      deaths: deathCount,
      column: Math.floor(column),
      madeColumns: course.forgotten + course.terrain.width,
      wholeSeconds: Math.floor(this.seconds),
    };
  }
}
