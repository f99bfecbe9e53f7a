import type { ReactNode } from 'react';
import { clockTime } from '../../shared/words.ts';
import { Drawing, type Painter } from '../canvas/Drawing.tsx';
import { onDrag } from '../canvas/drag.ts';
import { useTheme } from '../shell/theme.ts';
import { seek, setLoop } from './playback.ts';
import { secondsAt, shareAt, useTimeView } from './time-view.ts';

const STEPS_SECONDS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1800];
const LABEL_PIXELS = 64;
const DRAG_PIXELS = 4;

const ruler: Painter = {
  sources: [useTimeView],
  draw(context, { width, height }) {
    const { start, span } = useTimeView.getState();
    const step = STEPS_SECONDS.find((seconds) => (seconds / span) * width >= LABEL_PIXELS) ?? 3600;
    context.font = '10px "Inter Variable", sans-serif';
    context.fillStyle = useTheme.getState().muted;
    for (let seconds = Math.floor(start / step) * step; seconds < start + span; seconds += step) {
      const x = Math.round(shareAt(seconds) * width);
      context.fillRect(x, height - 5, 1, 5);
      if (x < width - 32) context.fillText(clockTime(seconds), x + 4, height - 5);
    }
  },
};

const seekOrLoop = onDrag((from, _, { width }) => ({
  move({ x }) {
    if (Math.abs(x - from.x) < DRAG_PIXELS) return;
    setLoop({ start: secondsAt(Math.min(x, from.x) / width), end: secondsAt(Math.max(x, from.x) / width) });
  },
  end: ({ x }) => seek(secondsAt(Math.min(x, from.x) / width)),
}));

export function Ruler(): ReactNode {
  return (
    <div className="ruler" title="Click to seek, drag to loop" onPointerDown={seekOrLoop}>
      <Drawing painter={ruler} />
    </div>
  );
}
