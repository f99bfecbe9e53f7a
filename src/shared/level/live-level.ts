import { usablePace } from '../my-pace.ts';
import { roundTo } from '../numbers.ts';
import { SEGMENT_WIDTH } from './difficulty.ts';
import type { LevelSegment } from './generated-level.ts';
import { isOpenGround } from './ground.ts';
import type { Segment } from './platformer-document.ts';
import { difficultiesOf, flatSegment, layoutOf, segmentOf } from './segments.ts';
import { LIVE_MEMORY, type LiveAnswer, type LiveRequest, type LiveSegment } from './streams.ts';

/** A level that is being made to a song while somebody plays it. */
export class LiveLevel {
  private readonly made: LiveSegment[] = [];
  private reached = 0;
  private isComplete = false;
  private column = 0;
  private seconds = 0;

  constructor(private readonly settings: Pick<LiveRequest, 'curve' | 'player' | 'seed'>) {}

  /** Tells where the player is, and when in the song. */
  follow(column: number, seconds: number): void {
    this.column = column;
    this.seconds = seconds;
    for (; this.reached < this.made.length && column >= this.reached * SEGMENT_WIDTH; this.reached++) {
      this.made[this.reached] = { ...this.made[this.reached], startSeconds: seconds };
    }
  }

  request(): LiveRequest {
    const progress = Math.max(0, this.column / SEGMENT_WIDTH - Math.max(0, this.reached - 1));
    const { made, seconds } = this;
    return { ...this.settings, index: made.length, recent: made.slice(-LIVE_MEMORY), nowSeconds: seconds, progress };
  }

  add({ rows, target, isLast }: LiveAnswer): void {
    this.made.push({ rows, target, startSeconds: null });
    this.isComplete = isLast;
  }

  /** The segments that the player has reached, each with its target and times. */
  played(): Segment[] {
    return this.made.slice(0, this.reached).map(({ rows, target, startSeconds }, index) => ({
      ...segmentOf(rows),
      live: {
        target: roundTo(target, 3),
        startSeconds: roundTo(startSeconds ?? 0, 2),
        endSeconds: roundTo(this.made[index + 1]?.startSeconds ?? this.seconds, 2),
      },
    }));
  }

  /** What was played. A run that was broken off gets ground for its flag, if it has none. */
  asLevel(): Segment[] {
    const segments = this.played();
    const { rows, width } = layoutOf(segments);
    const hasEnd = (this.isComplete && this.reached === this.made.length) || isOpenGround(rows, width - 1);
    return hasEnd ? segments : [...segments, flatSegment()];
  }

  /** The mean time for a segment, deaths and all: the pace that keeps the level nearest to its place in the song. */
  pace(): number {
    const whole = this.reached - 1;
    return usablePace(whole > 0 ? (this.made[whole].startSeconds ?? 0) / whole : this.seconds);
  }
}

/** The segments of a level that were made live, at the times at which they were played. */
export function timedSegmentsOf(segments: readonly Segment[]): LevelSegment[] {
  const { columns } = layoutOf(segments);
  const difficulties = difficultiesOf(segments);
  return segments.flatMap(({ live }, index) =>
    live
      ? [
          {
            ...live,
            column: columns[index],
            width: columns[index + 1] - columns[index],
            difficulty: difficulties[index],
          },
        ]
      : [],
  );
}
