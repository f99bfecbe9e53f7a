import { curveErrors } from '../../../shared/curve/errors.ts';
import { TICK_SECONDS } from '../../../shared/games/platformer/state.ts';
import { difficultyOf } from '../../../shared/level/difficulty.ts';
import type { GeneratedLevel, LevelSegment } from '../../../shared/level/generated-level.ts';
import { groundRowOf } from '../../../shared/level/ground.ts';
import { joinColumns } from '../../../shared/level/rows.ts';
import { roundTo } from '../../../shared/numbers.ts';
import { playLevel } from '../../playtest/play-level.ts';
import { arrivalTicksOf, buttonsOf } from '../../playtest/run.ts';
import type { LevelBuilder } from '../segments/level-builder.ts';
import { columnCount } from '../segments/strip.ts';
import type { Composition, Piece } from './composer.ts';

export function secondsAt(arrivalTicks: readonly number[], lastTick: number, column: number): number {
  return roundTo(TICK_SECONDS * (arrivalTicks[column] ?? lastTick), 3);
}

/** The level that was built, timed by the replay that wins it, or else by the builder's estimates. */
export function finishedLevel(
  builder: LevelBuilder<Piece>,
  { curve, player, seed, runSeed = seed }: Composition,
): GeneratedLevel & { readonly stuckAt?: number } {
  const rows = joinColumns(builder.placed.map(({ piece }) => piece.rows));
  const groundRow = groundRowOf(rows);
  const run = builder.winningRun();
  // A piece that the player's own style did not pass may still yield to a bolder one.
  const { finished, buttons, arrivalTicks } = run
    ? { finished: true, buttons: buttonsOf(run), arrivalTicks: arrivalTicksOf(run) }
    : playLevel(rows, player, runSeed);
  const segments = builder.placed.map(({ piece, column, startSeconds, endSeconds }): LevelSegment => {
    const width = columnCount(piece.strip);
    const timeAt = (at: number, estimate: number): number =>
      finished ? secondsAt(arrivalTicks, buttons.length, at) : roundTo(estimate, 3);
    return {
      column,
      width,
      difficulty: difficultyOf(piece.rows, groundRow),
      target: roundTo(piece.target, 5),
      startSeconds: timeAt(column, startSeconds),
      endSeconds: timeAt(column + width, endSeconds),
    };
  });
  const level = { rows, segments, notes: [], ...(curve && { errors: curveErrors(curve, segments) }) };
  return finished ? { ...level, buttons } : { ...level, buttons: [], stuckAt: Math.max(0, arrivalTicks.length - 1) };
}
