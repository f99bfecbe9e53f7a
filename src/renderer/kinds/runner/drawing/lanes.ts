import { type Press, SECTION_SECONDS } from '../../../../shared/games/runner/level.ts';
import { useCamera } from '../../../canvas/camera.ts';
import type { Size } from '../../../canvas/Drawing.tsx';
import { useSession } from '../../../shell/session.ts';
import { useTheme } from '../../../shell/theme.ts';
import type { Lane } from '../../../song/Timeline.tsx';
import { secondsAt, shareAt, useTimeView } from '../../../song/time-view.ts';
import { RIGHT_BUTTON } from '../editing/canvas-input.ts';
import { pickedIn, useEditor } from '../editing/editor-state.ts';
import { dragNewPress, dragPress, replaceItem } from '../editing/item-edits.ts';
import { runner } from '../model/level.ts';
import { stretchOnCanvas } from '../model/playhead.ts';

/** In pixels: how far beside a press it can be caught, and how far a click may slip. */
const REACH = 4;
const SLACK = 2;
const BAR_MARGIN = 8;

function edgesOf({ startSeconds, endSeconds }: Press, width: number): [left: number, right: number] {
  const left = shareAt(startSeconds) * width;
  return [left, Math.max(left + 1, shareAt(endSeconds) * width)];
}

const pressesInView = (): Press[] =>
  runner
    .shown()
    .presses.filter(({ startSeconds, endSeconds }) => shareAt(endSeconds) >= 0 && shareAt(startSeconds) <= 1);

function shade(context: CanvasRenderingContext2D, size: Size, start: number, end: number, colour: string): void {
  context.fillStyle = colour;
  context.fillRect(shareAt(start) * size.width, 0, (shareAt(end) - shareAt(start)) * size.width, size.height);
}

/** Marks what the canvas shows, and where the presses fall on the waveform. */
const waveLane: Lane = {
  id: 'wave',
  sources: [useSession, useTimeView, useCamera],
  draw(context, size) {
    const { accent } = useTheme.getState();
    const { start, end } = stretchOnCanvas();
    shade(context, size, start, end, `${accent}1c`);
    const presses = pressesInView();
    if (presses.length > size.width / 6) return;
    context.fillStyle = `${accent}70`;
    for (const press of presses) context.fillRect(Math.round(edgesOf(press, size.width)[0]), 0, 1, size.height);
  },
};

/** The press that a pixel belongs to. Its right edge stretches it, and the rest moves it. */
function pressAt(x: number, width: number): { press: Press; part: 'start' | 'end' } | undefined {
  const candidates = pressesInView().map((press) => {
    const [left, right] = edgesOf(press, width);
    const part = x > Math.max(right - REACH, Math.min(right, left + 2 * REACH)) ? ('end' as const) : ('start' as const);
    return { press, part, distance: Math.max(left - x, x - right) };
  });
  return candidates.filter(({ distance }) => distance <= REACH).sort((a, b) => a.distance - b.distance)[0];
}

const pressLane: Lane = {
  id: 'presses',
  hint: 'Presses. Click to add one, drag it to move it, drag its end to hold it, right-click to delete it.',
  sources: [useSession, useTimeView, useEditor],
  draw(context, size) {
    const level = runner.shown();
    const { accent, text, line, muted } = useTheme.getState();
    for (const index of level.lockedSections)
      shade(context, size, index * SECTION_SECONDS, (index + 1) * SECTION_SECONDS, `${text}20`);
    context.fillStyle = line;
    context.fillRect(0, 0, size.width, 1);
    for (let seconds = SECTION_SECONDS; seconds < level.durationSeconds; seconds += SECTION_SECONDS)
      context.fillRect(Math.round(shareAt(seconds) * size.width), 0, 1, size.height);
    const picked = pickedIn(level);
    for (const press of pressesInView()) {
      const [left, right] = edgesOf(press, size.width);
      // The user's own presses stand taller, as well as in another colour.
      const margin = press.edited ? BAR_MARGIN - 3 : BAR_MARGIN + 1;
      context.beginPath();
      context.roundRect(left, margin, right - left, size.height - 2 * margin, 3);
      context.fillStyle = press.edited ? accent : muted;
      context.fill();
      context.strokeStyle = text;
      context.lineWidth = 2;
      if (press === picked) context.stroke();
    }
  },
  press({ x }, { width }, { button }) {
    const found = pressAt(x, width);
    if (button === RIGHT_BUTTON || useEditor.getState().tool === 'eraser') {
      if (found) replaceItem(found.press, null);
      return {};
    }
    const from = secondsAt(x / width);
    const slack = (SLACK / width) * useTimeView.getState().span;
    const drag = found ? dragPress(found.press, found.part, from, slack) : dragNewPress(from);
    return {
      move: (point) => drag.move?.(secondsAt(point.x / width)),
      end: (point) => drag.end?.(secondsAt(point.x / width)),
    };
  },
};

export const LANES = [waveLane, pressLane];
