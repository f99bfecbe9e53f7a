import { samplesBetween } from '../../../shared/curve/curve.ts';
import { bestDifficulty } from '../../../shared/curve/errors.ts';
import { InputError } from '../../../shared/errors.ts';
import type { Alternative } from '../../../shared/level/alternatives.ts';
import { difficultyOf, SEGMENT_WIDTH } from '../../../shared/level/difficulty.ts';
import type { RegenerateRequest } from '../../../shared/level/generated-level.ts';
import { groundRowOf } from '../../../shared/level/ground.ts';
import { joinColumns, type Rows, sliceColumns, tileDistance, withColumns } from '../../../shared/level/rows.ts';
import { mean, roundTo } from '../../../shared/numbers.ts';
import { paceOf } from '../../../shared/players.ts';
import { playLevel } from '../../playtest/play-level.ts';
import { HEIGHT, joinStrips, type Strip, stripOf } from '../segments/strip.ts';
import { type Brief, Judge } from './candidates.ts';
import { archiveAfter, EMPTY_ARCHIVE } from './designer.ts';
import { secondsAt } from './finished-level.ts';
import type { PlatformerModels } from './models.ts';
import { type Slot, slotsOf } from './slots.ts';

/** The cost at which a score has fallen to about a third. */
const COST_SCALE = 8;

export function scoreOf(cost: number): number {
  return roundTo(Math.exp(-Math.max(0, cost) / COST_SCALE), 3);
}

/** The stretch of a level from its first marked segment to its last, for which alternatives are sought. */
export class Selection {
  readonly slots: readonly Slot[];
  readonly first: number;
  readonly last: number;
  readonly column: number;
  /** What is there now. */
  readonly rows: Rows;
  private readonly arrivalTicks: readonly number[] = [];
  private readonly topRow: number;

  constructor(
    private readonly models: PlatformerModels,
    private readonly request: RegenerateRequest,
  ) {
    this.slots = slotsOf(request);
    this.first = this.slots.findIndex(({ regenerate }) => regenerate);
    this.last = this.slots.findLastIndex(({ regenerate }) => regenerate);
    if (this.first < 0) throw new InputError('Every chosen segment is locked, so there is nothing to vary');
    this.column = this.slots[this.first].column;
    this.rows = joinColumns(this.slots.slice(this.first, this.last + 1).map(({ rows }) => rows));
    this.topRow = groundRowOf(request.rows) + 1 - HEIGHT;
    if (request.curve) {
      // The player looks no further than a segment ahead, so what comes after cannot change these times.
      const end = this.slots[this.last].column + this.slots[this.last].width;
      this.arrivalTicks = playLevel(
        sliceColumns(request.rows, 0, end + SEGMENT_WIDTH),
        request.player,
        request.runSeed ?? request.seed,
      ).arrivalTicks;
    }
  }

  /** One segment's strip within rows that stand for the whole selection. */
  stripIn(rows: Rows, index: number): Strip {
    const { column, width } = this.slots[index];
    return stripOf(sliceColumns(rows, column - this.column, width), this.topRow);
  }

  /** What is asked of a segment, with `rows` in place of the selection. */
  briefOf(index: number, rows = this.rows): Brief {
    const slot = this.slots[index];
    const stripAt = (at: number): Strip =>
      at >= this.first && at <= this.last ? this.stripIn(rows, at) : this.slots[at].strip;
    const earlier = [index - 2, index - 1].filter((at) => at >= 0).map(stripAt);
    const heard = this.samplesOf(slot);
    const samples = heard.length > 0 ? heard : [slot.difficulty];
    return {
      site: slot.siteAfter(joinStrips(earlier)),
      archive: earlier.map((strip) => this.models.booster.encode(strip)).reduce(archiveAfter, EMPTY_ARCHIVE),
      target: bestDifficulty(samples, slot.width),
      samples,
      others: this.slots.filter((other) => other !== slot).map(({ strip }) => strip),
    };
  }

  /** Rows for the whole selection, measured. */
  alternativeOf(rows: Rows): Alternative {
    const marked = [...this.slots.keys()].filter((index) => this.slots[index].regenerate);
    const costs = marked.map((index) => {
      const strip = this.stripIn(rows, index);
      return new Judge(this.models, this.briefOf(index, rows)).cost(strip, strip);
    });
    return this.describe(rows, mean(costs));
  }

  describe(rows: Rows, cost: number): Alternative {
    const difficulty = difficultyOf(rows, groundRowOf(withColumns(this.request.rows, this.column, rows)));
    return { rows, difficulty, score: scoreOf(cost), distance: tileDistance(rows, this.rows) };
  }

  private samplesOf({ column, width }: Slot): readonly number[] {
    const { curve, player } = this.request;
    const reached = Math.max(0, this.arrivalTicks.length - 1);
    const timeAt = (at: number): number =>
      secondsAt(this.arrivalTicks, 0, Math.min(at, reached)) +
      (Math.max(0, at - reached) * paceOf(player)) / SEGMENT_WIDTH;
    return curve ? samplesBetween(curve, timeAt(column), timeAt(column + width)) : [];
  }
}
