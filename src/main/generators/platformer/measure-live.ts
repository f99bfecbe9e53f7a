import type { Curve } from '../../../shared/curve/curve.ts';
import { curveErrors } from '../../../shared/curve/errors.ts';
import { difficultyOf, SEGMENT_WIDTH } from '../../../shared/level/difficulty.ts';
import type { LevelSegment } from '../../../shared/level/generated-level.ts';
import { type Rows, sliceColumns } from '../../../shared/level/rows.ts';
import { LIVE_MEMORY, type LiveSegment } from '../../../shared/level/streams.ts';
import { PLAYER_PACES } from '../../../shared/players.ts';
import { LevelBuilder } from '../segments/level-builder.ts';
import { generateLevel } from './generate.ts';
import { nextLiveSegment } from './live.ts';
import type { PlatformerModels } from './models.ts';

const PLAYER = 'regular';

/** The overall error for a simulated player who takes twice as long from mid-song on. `next` supplies the segments. */
function errorWhenSlowing(
  curve: Curve,
  seed: number,
  next: (index: number, nowSeconds: number) => Rows | undefined,
): number {
  const builder = new LevelBuilder<{ readonly rows: Rows }>(PLAYER, seed);
  const segments: LevelSegment[] = [];
  while (builder.seconds < curve.durationSeconds) {
    const rows = next(segments.length, builder.seconds);
    if (!rows) break;
    builder.setPace(PLAYER_PACES[PLAYER] * (builder.seconds < curve.durationSeconds / 2 ? 1 : 2));
    const placed = builder.attempt({ rows }, false);
    builder.push(placed);
    segments.push({ ...placed, width: SEGMENT_WIDTH, difficulty: difficultyOf(rows) });
  }
  return curveErrors(curve, segments).overall;
}

/** Live generation against a level made in advance, for a player who halves its pace in mid-song. */
export function measureHalvedPace(
  models: PlatformerModels,
  curve: Curve,
  seed: number,
): { live: number; inAdvance: number } {
  const level = generateLevel(models, { curve, player: PLAYER, method: 'studio', seed });
  const inAdvance = errorWhenSlowing(curve, seed, (index) =>
    index < level.segments.length ? sliceColumns(level.rows, index * SEGMENT_WIDTH, SEGMENT_WIDTH) : undefined,
  );

  const made: LiveSegment[] = [];
  const make = (nowSeconds: number): void => {
    const request = { curve, seed, nowSeconds, progress: 0, index: made.length, recent: made.slice(-LIVE_MEMORY) };
    made.push({ ...nextLiveSegment(models, { ...request, player: PLAYER }), startSeconds: null });
  };
  make(0);
  // As in the window, a segment is made when the player enters the one before it.
  const live = errorWhenSlowing(curve, seed, (index, nowSeconds) => {
    made[index] = { ...made[index], startSeconds: nowSeconds };
    make(nowSeconds);
    return made[index].rows;
  });
  return { live, inAdvance };
}
