import { samplesBetween } from '../../../shared/curve/curve.ts';
import type { Level } from '../../../shared/formats/level.ts';
import { levelOfDocument, platformerOfLevel } from '../../../shared/formats/level-documents.ts';
import { TICK_SECONDS } from '../../../shared/games/platformer/state.ts';
import { mean, roundTo } from '../../../shared/numbers.ts';
import { playLevel } from '../../playtest/play-level.ts';

/** Times a platformer level by its player's run through it, as far as that gets. */
export function timedLevel(level: Level): Level {
  const document = platformerOfLevel(level);
  const { buttons, arrivalTicks, finished } = playLevel(level.rows, document.player, document.seed);
  const secondsAt = (column: number): number => roundTo((arrivalTicks[column] ?? buttons.length) * TICK_SECONDS, 3);
  const segments = levelOfDocument(document).segments?.map((segment) => {
    if (!finished && segment.column + segment.width >= arrivalTicks.length) return segment;
    const [startSeconds, endSeconds] = [secondsAt(segment.column), secondsAt(segment.column + segment.width)];
    const wanted = level.curve ? samplesBetween(level.curve, startSeconds, endSeconds) : [];
    return { ...segment, target: wanted.length > 0 ? roundTo(mean(wanted), 4) : undefined, startSeconds, endSeconds };
  });
  return { ...level, segments, buttons };
}
