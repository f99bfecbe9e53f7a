import { INFLUENCE_COLUMNS } from '../../../../../shared/games/platformer/game.ts';
import type { Rows } from '../../../../../shared/level/rows.ts';
import { Course } from './course.ts';

/** Makes a level piece by piece. */
export interface Maker {
  /** The next piece is asked for when the end is this near to the player. */
  readonly leadColumns: number;
  next(signal: AbortSignal): Promise<{ readonly rows: Rows; readonly isLast?: boolean }>;
}

/** Keeps a course made ahead of its player. */
export class Supply {
  private lead: number;
  private isBusy = false;
  private wasLate = false;

  private constructor(
    readonly course: Course,
    private readonly maker: Maker,
  ) {
    this.lead = maker.leadColumns;
  }

  /** Makes enough to start on, which also loads the models. */
  static async start(maker: Maker, signal: AbortSignal): Promise<Supply> {
    const { rows, isLast } = await maker.next(signal);
    const supply = new Supply(new Course(rows, !isLast), maker);
    while (supply.endsWithin(1, supply.lead)) await supply.extend(signal);
    return supply;
  }

  /** Whether the player could see, or be touched by, what has not been made yet. */
  isLate(column: number): boolean {
    return this.endsWithin(column, INFLUENCE_COLUMNS + 1);
  }

  async keepAhead(column: number, signal: AbortSignal): Promise<void> {
    this.wasLate ||= this.isLate(column);
    if (this.isBusy || !this.endsWithin(column, this.lead)) return;
    this.isBusy = true;
    await this.extend(signal);
    // A machine that was too slow once is asked earlier from then on.
    if (this.wasLate) this.lead = Math.min(this.lead + INFLUENCE_COLUMNS, 4 * this.maker.leadColumns);
    this.isBusy = false;
    this.wasLate = false;
  }

  private endsWithin(column: number, columns: number): boolean {
    const { terrain, forgotten } = this.course;
    return terrain.open && forgotten + terrain.width - column <= columns;
  }

  private async extend(signal: AbortSignal): Promise<void> {
    const { rows, isLast } = await this.maker.next(signal);
    this.course.append(rows);
    if (isLast) this.course.terrain.setOpen(false);
  }
}
