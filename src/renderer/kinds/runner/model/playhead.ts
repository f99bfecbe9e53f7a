import { FRAMES_PER_SECOND, sectionAt } from '../../../../shared/games/runner/level.ts';
import { reveal, scrollToColumn, useCamera } from '../../../canvas/camera.ts';
import { select } from '../../../shell/selection.ts';
import { together } from '../../../shell/stores.ts';
import { movePlayhead, type Stretch, usePlayback, usePlayhead } from '../../../song/playback.ts';
import { shareAt, showTime, useTimeView } from '../../../song/time-view.ts';
import { bordersIn, runner } from './level.ts';

/** The runner keeps to the left, so that what comes can be seen. */
export const RUNNER_PLACE = 0.25;

export const playheadFrame = (): number => usePlayhead.getState().seconds * FRAMES_PER_SECOND;
export const movePlayheadToFrame = (frame: number): void => movePlayhead(frame / FRAMES_PER_SECOND);

export function revealSection(index: number): void {
  const borders = bordersIn(runner.present());
  if (index + 1 < borders.length) reveal(borders[index], borders[index + 1]);
}

/** The stretch of the song that the canvas shows. */
export function stretchOnCanvas(): Stretch {
  const { x, width, tile } = useCamera.getState();
  return { start: x / tile / FRAMES_PER_SECOND, end: (x + width) / tile / FRAMES_PER_SECOND };
}

function keepCanvasOnTimeline(): void {
  const { start, end } = stretchOnCanvas();
  const { span } = useTimeView.getState();
  if (end - start < 0.8 * span && (shareAt(start) < 0 || shareAt(end) > 1)) showTime(start - span / 10);
}

/** The canvas follows the playhead, and the timeline follows the canvas. */
export function followPlayhead(): () => void {
  return together(
    usePlayhead.subscribe(({ seeks }, before) => {
      const sought = seeks !== before.seeks;
      if (sought || usePlayback.getState().playing) scrollToColumn(playheadFrame(), RUNNER_PLACE);
      if (sought) select([sectionAt(playheadFrame())]);
    }),
    // While seeking by a drag, the timeline must stay still under the pointer.
    useCamera.subscribe(({ x }, before) => {
      if (x !== before.x && !document.querySelector('.track:active')) keepCanvasOnTimeline();
    }),
  );
}
