import { type Padding, paddingOf } from '../../../shared/games/platformer/terrain.ts';
import type { RegenerateRequest } from '../../../shared/level/generated-level.ts';
import { type Rows, withColumns } from '../../../shared/level/rows.ts';
import { LiveVerdict } from '../../playtest/live-verdict.ts';
import { CANDIDATE_PATIENCE, LevelBuilder } from '../segments/level-builder.ts';
import type { Slot } from './slots.ts';

/** Checks replacements for some neighbouring segments where they would stand. */
export class PlaceCheck {
  private readonly verdict: LiveVerdict;
  private readonly wasPlayable: boolean;
  private readonly padding: Padding;
  /** The designer's own segments may be beyond the player's style, which is not the replacement's fault. */
  private readonly playerReachesNext: boolean;

  constructor(
    private readonly request: RegenerateRequest,
    private readonly slots: readonly Slot[],
    private readonly first: number,
    private readonly last: number,
  ) {
    this.padding = paddingOf(request.rows);
    this.verdict = new LiveVerdict(request.rows);
    this.wasPlayable = this.verdict.verdict === 'playable';
    const next = slots[last + 1];
    this.playerReachesNext =
      next !== undefined && this.builderAt(last + 1).attempt(next, false, CANDIDATE_PATIENCE).passed;
  }

  /** The player gets through it and on into the next segment, and a level that could be finished still can. */
  accepts(rows: Rows): boolean {
    const { slots, first, last } = this;
    const builder = this.builderAt(first);
    const placed = builder.attempt({ rows }, last === slots.length - 1, CANDIDATE_PATIENCE);
    if (!placed.passed) return false;
    builder.push(placed);
    if (this.playerReachesNext && !builder.attempt(slots[last + 1], false, CANDIDATE_PATIENCE).passed) return false;
    if (!this.wasPlayable) return true;
    this.verdict.update(withColumns(this.request.rows, slots[first].column, rows));
    return this.verdict.verdict === 'playable';
  }

  private builderAt(index: number): LevelBuilder<{ readonly rows: Rows }> {
    const builder = new LevelBuilder(this.request.player, this.request.seed, this.padding);
    builder.leadIn(this.slots.slice(Math.max(0, index - 1), index), CANDIDATE_PATIENCE);
    return builder;
  }
}
