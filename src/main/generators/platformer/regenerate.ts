import { paddingOf } from '../../../shared/games/platformer/terrain.ts';
import { FIT_TOLERANCE } from '../../../shared/level/fit.ts';
import type { GeneratedLevel, RegenerateRequest, SegmentProgress } from '../../../shared/level/generated-level.ts';
import { playLevel } from '../../playtest/play-level.ts';
import type { Placed } from '../segments/level-builder.ts';
import { Composer, type Piece } from './composer.ts';
import { finishedLevel, secondsAt } from './finished-level.ts';
import type { PlatformerModels } from './models.ts';
import { paperPiece } from './paper-method.ts';
import { type Slot, slotsOf } from './slots.ts';

/** Tries at a new segment, each after making the one before it anew if that is allowed. */
const MOST_SETBACKS = 4;
/** Tries at a new segment from which the kept one after it can be passed. */
const MOST_JOINS = 12;
/** A fault further into a kept segment than this is its own, and no neighbour will mend it. */
const JOIN_COLUMNS = 16;
/** Kept content may be as hard as its designer likes, so the player tries for longer. */
const KEPT_PATIENCE = 40_000;
const TOLERATED_DRIFT_SECONDS = 1;

class Regeneration {
  readonly composer: Composer;
  /** The segments for which nothing new could be passed. */
  readonly unchanged = new Set<number>();
  private readonly setbacks = new Map<number, number>();

  constructor(
    private readonly models: PlatformerModels,
    private readonly request: RegenerateRequest,
    private readonly slots: readonly Slot[],
  ) {
    this.composer = new Composer(models, { ...request, padding: paddingOf(request.rows) });
  }

  /** The next segment, or nothing if the one before must be tried again first. */
  next(index: number): Placed<Piece> | undefined {
    const { composer, slots } = this;
    const slot = slots[index];
    const failures = this.setbacks.get(index) ?? 0;
    const { target, samples } = composer.plan(slot.width) ?? { target: slot.difficulty, samples: [] };
    const isLast = index === slots.length - 1;
    const asItIs = (): Placed<Piece> =>
      composer.builder.attempt(composer.keptPiece(slot.rows, slot.strip, target), isLast, KEPT_PATIENCE);
    this.unchanged.delete(index);

    if (!slot.regenerate) {
      const placed = asItIs();
      const atJoin = placed.furthestColumn < slot.column + JOIN_COLUMNS;
      const mayRetry = this.request.method === 'studio' && slots[index - 1]?.regenerate;
      if (placed.passed || !mayRetry || failures >= (atJoin ? MOST_JOINS : 1)) return placed;
    } else {
      const { variety = null } = this.request;
      const plain = composer.brief(
        slot.siteAfter(composer.tail),
        target,
        samples,
        variety === null ? [slot.strip] : [],
      );
      const brief = variety === null ? plain : { ...plain, variation: { base: slot.strip, variety } };
      if (this.request.method === 'paper') {
        return composer.builder.attempt(paperPiece(this.models, brief.site, brief, composer.random), isLast);
      }
      // Where no new segment leads into the kept one after it, the old one may.
      if (!slots[index + 1]?.regenerate && this.setbacks.get(index + 1) === MOST_JOINS) {
        const old = asItIs();
        if (this.leadsOn(old, index + 1)) return this.keeping(index, old);
      }
      if (failures >= MOST_SETBACKS) {
        const old = asItIs();
        if (old.passed) return this.keeping(index, old);
        const cleared = composer.force(brief, true);
        return cleared.passed ? cleared : composer.force(brief, false);
      }
      const placed = composer.compose(brief, failures);
      if (placed) return placed;
    }
    this.setbacks.set(index, failures + 1);
    return undefined;
  }

  private keeping(index: number, old: Placed<Piece>): Placed<Piece> {
    this.unchanged.add(index);
    return old;
  }

  private leadsOn(placed: Placed<Piece>, next: number): boolean {
    const { composer, slots } = this;
    composer.builder.push(placed);
    const piece = composer.keptPiece(slots[next].rows, slots[next].strip, 0);
    const { passed } = composer.builder.attempt(piece, next === slots.length - 1, KEPT_PATIENCE);
    composer.builder.pop();
    return placed.passed && passed;
  }
}

function driftNotes(request: RegenerateRequest, slots: readonly Slot[], level: GeneratedLevel): string[] {
  const first = slots.findIndex(({ regenerate }) => regenerate);
  if (!request.curve || first < 0 || !slots.slice(first).some(({ locked }) => locked)) return [];
  const { arrivalTicks } = playLevel(request.rows, request.player, request.runSeed ?? request.seed);
  return slots.flatMap(({ locked, column }, index) => {
    if (!locked || column >= arrivalTicks.length) return [];
    const drift = (level.segments[index].startSeconds ?? 0) - secondsAt(arrivalTicks, 0, column);
    const shift = `${Math.abs(drift).toFixed(1)} s ${drift > 0 ? 'later' : 'earlier'}`;
    return Math.abs(drift) > TOLERATED_DRIFT_SECONDS
      ? [`Locked segment ${index + 1} now comes ${shift} in the song.`]
      : [];
  });
}

function thickGroundNotes(slots: readonly Slot[], { segments }: GeneratedLevel): string[] {
  const tooEasy = segments.flatMap(({ difficulty, target = 0 }, index) =>
    slots[index].regenerate && slots[index].limitsGaps && difficulty < target - FIT_TOLERANCE ? [index + 1] : [],
  );
  if (tooEasy.length === 0) return [];
  const subject = tooEasy.length === 1 ? `Segment ${tooEasy[0]} is` : `Segments ${tooEasy.join(', ')} are`;
  return [
    `${subject} easier than asked: the ground's lower rows stay as they are, so gaps lie only where they are open.`,
  ];
}

function blockageNote(slots: readonly Slot[], column: number): string {
  const index = slots.findLastIndex((slot) => slot.column <= column);
  const { locked, regenerate } = slots[index];
  const cause = regenerate
    ? 'no way was found past what stays around'
    : `it is blocked in ${locked ? 'locked' : 'kept'}`;
  return `The level cannot be finished: ${cause} segment ${index + 1}, at column ${column}. That was left as it is.`;
}

/** Makes some segments of a level anew, around those that stay and around pinned tiles. `onSegment` may throw to cancel. */
export function regenerateLevel(
  models: PlatformerModels,
  request: RegenerateRequest,
  onSegment?: (progress: SegmentProgress) => void,
): GeneratedLevel {
  const slots = slotsOf(request);
  const regeneration = new Regeneration(models, request, slots);
  const { builder } = regeneration.composer;
  while (builder.placed.length < slots.length) {
    const index = builder.placed.length;
    const placed = regeneration.next(index);
    if (placed) {
      builder.push(placed);
      onSegment?.({ index, column: placed.column, rows: placed.piece.rows, done: (index + 1) / slots.length });
    } else if (slots[index - 1]?.regenerate) {
      builder.pop();
    }
  }
  const { stuckAt, ...level } = finishedLevel(builder, request);
  const notes = [
    ...[...regeneration.unchanged].map((index) => `Nothing new fits segment ${index + 1}, so it stays as it was.`),
    ...thickGroundNotes(slots, level),
    ...(stuckAt === undefined ? driftNotes(request, slots, level) : [blockageNote(slots, stuckAt)]),
  ];
  return { ...level, notes };
}
