import { TICK_SECONDS } from '../../../shared/games/platformer/state.ts';
import { type Padding, Terrain } from '../../../shared/games/platformer/terrain.ts';
import { SEGMENT_WIDTH } from '../../../shared/level/difficulty.ts';
import { type Rows, widthOf } from '../../../shared/level/rows.ts';
import { type Player, paceOf } from '../../../shared/players.ts';
import { advance, arrivalTick, buttonsOf, hasWon, type RunPoint, startRun } from '../../playtest/run.ts';

/** The steps that a player spends on one obstacle of a candidate. One that needs more is no fun, and others wait. */
export const CANDIDATE_PATIENCE = 2500;

/** One unbroken run of the player. A level has several only where something in it cannot be passed. */
interface Leg {
  readonly terrain: Terrain;
  readonly column: number;
  readonly seconds: number;
}

/** A piece in its place at the end of a level, as the player found it. */
export interface Placed<Piece> {
  readonly piece: Piece;
  readonly column: number;
  readonly startSeconds: number;
  /** By the player's pace, if it did not pass. */
  readonly endSeconds: number;
  readonly passed: boolean;
  readonly furthestColumn: number;
  readonly isLast: boolean;
  readonly leg: Leg;
  readonly run: RunPoint;
}

/** A level that grows piece by piece, with a player whose game goes on from each piece into the next. */
export class LevelBuilder<Piece extends { readonly rows: Rows }> {
  readonly placed: Placed<Piece>[] = [];
  private entersFromLedge = false;

  constructor(
    private player: Player,
    private readonly seed: number,
    private readonly padding?: Padding,
  ) {}

  get width(): number {
    const last = this.placed.at(-1);
    return last ? last.column + widthOf(last.piece.rows) : 0;
  }

  get seconds(): number {
    return this.placed.at(-1)?.endSeconds ?? 0;
  }

  /** Has the player try a piece after those placed, without adding it. */
  attempt(piece: Piece, isLast: boolean, patience?: number): Placed<Piece> {
    const [previous, column, startSeconds] = [this.placed.at(-1), this.width, this.seconds];
    const width = widthOf(piece.rows);
    const leg = previous?.passed ? previous.leg : this.newLeg(piece.rows);
    this.lay(leg, piece.rows, isLast);
    const from = previous?.passed ? { ...previous.run, pace: paceOf(this.player) } : startRun(this.player, this.seed);
    const result = advance(from, leg.terrain, patience);
    const tried = { piece, column, startSeconds, isLast, leg, passed: result.passed };
    if (!result.passed) {
      const endSeconds = startSeconds + (paceOf(this.player) * width) / SEGMENT_WIDTH;
      return { ...tried, endSeconds, furthestColumn: leg.column + result.furthestColumn, run: from };
    }
    const endSeconds = leg.seconds + TICK_SECONDS * arrivalTick(result.lookahead, leg.terrain.width);
    return { ...tried, endSeconds, furthestColumn: column + width, run: result.committed };
  }

  /** Adds a piece that was tried since the last change. */
  push(placed: Placed<Piece>): void {
    this.lay(placed.leg, placed.piece.rows, placed.isLast);
    this.placed.push(placed);
  }

  /** Begins in the middle of a level, with pieces that exist already. The player enters them from a ledge. */
  leadIn(pieces: readonly Piece[], patience?: number): void {
    this.entersFromLedge ||= pieces.length > 0;
    for (const piece of pieces) this.push(this.attempt(piece, false, patience));
  }

  /** Changes the player's seconds per 28 columns from here on. */
  setPace(pace: number): void {
    this.player = { pace };
  }

  pop(): void {
    this.placed.pop();
  }

  /** The run that wins the level, if the player got through all of it in one. */
  winningRun(): RunPoint | undefined {
    const last = this.placed.at(-1);
    return last?.leg.column === 0 && hasWon(last.run) ? last.run : undefined;
  }

  buttons(): string[] {
    const run = this.winningRun();
    return run ? buttonsOf(run) : [];
  }

  private lay({ terrain, column }: Leg, rows: Rows, isLast: boolean): void {
    terrain.truncate(this.width - column);
    terrain.append(rows);
    terrain.setOpen(!isLast);
  }

  /** After a piece that was not passed, the player starts afresh from a ledge of ground just before the next. */
  private newLeg(rows: Rows): Leg {
    const ledge = this.placed.length > 0 || this.entersFromLedge ? 1 : 0;
    const groundRow = this.padding ? this.padding.height - 2 - this.padding.rowOffset : rows.length - 1;
    const terrain = new Terrain(
      rows.map((_, row) => (row >= groundRow ? 'X' : '-').repeat(ledge)),
      { open: true, padding: this.padding },
    );
    return { terrain, column: this.width - ledge, seconds: this.seconds };
  }
}
