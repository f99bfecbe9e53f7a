import type { Cell } from '../../../../../shared/level/rows.ts';
import { segmentAt } from '../../../../../shared/level/segments.ts';
import { scrollToColumn } from '../../../../canvas/camera.ts';
import { select } from '../../../../shell/selection.ts';
import { useCursor } from '../../editing/editor-state.ts';
import { level, presentLayout } from '../../model/level.ts';
import { movePlayheadToColumn, playheadColumn } from '../../model/preview.ts';
import { secondsAtColumn } from '../../model/timing.ts';
import { markDeaths } from '../deaths.ts';
import { Course } from '../engine/course.ts';
import type { Run } from '../engine/run.ts';
import { standingCellNear } from '../engine/standing.ts';
import { showGame } from '../GameView.tsx';
import { PlatformerGame } from '../game.ts';

/** The cell under the pointer or the arrow keys, or else the ground at the playhead. */
export function cursorCell(): Cell {
  return useCursor.getState().cell ?? { row: presentLayout().height - 1, column: Math.floor(playheadColumn()) };
}

/** Shows the editor where a run ended, with its deaths. */
export function showEndOf({ deaths, column }: Run): void {
  markDeaths(deaths);
  select([segmentAt(level.present().segments, column)]);
  movePlayheadToColumn(column);
  scrollToColumn(column);
}

/** Plays the open level from its start, or from near a cell. */
export async function playLevel(from?: Cell): Promise<void> {
  const course = new Course(presentLayout().rows);
  const start = from && standingCellNear(course.terrain, from);
  let wantsAgain = false;
  const game = new PlatformerGame({
    course,
    start,
    song: 'rewinds',
    songStartSeconds: start && secondsAtColumn(start.column),
    onTick({ run }, { pressed }) {
      wantsAgain = run.phase === 'won' && pressed.has('retry');
      if (wantsAgain) game.end();
    },
  });
  if (!(await showGame({ game, title: 'Play' }))) return;
  showEndOf(game.run);
  if (wantsAgain) await playLevel(from);
}
