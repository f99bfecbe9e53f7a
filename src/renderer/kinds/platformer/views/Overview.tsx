import type { ReactNode } from 'react';
import { scrollToColumn, useCamera } from '../../../canvas/camera.ts';
import { Drawing, type Painter } from '../../../canvas/Drawing.tsx';
import { onDrag } from '../../../canvas/drag.ts';
import { useSession } from '../../../shell/session.ts';
import { useTheme } from '../../../shell/theme.ts';
import { levelStrip } from '../drawing/miniature.ts';
import { level, shownLayout } from '../model/level.ts';
import { movePlayheadToColumn } from '../model/preview.ts';
import { useVerdict } from '../model/verdict.ts';

const wholeLevel: Painter = {
  sources: [useSession, useVerdict],
  draw(context, { width, height }) {
    const { segments } = level.shown();
    const { columns, width: length } = shownLayout();
    const { accent, text, danger } = useTheme.getState();
    const scale = width / length;
    const band = (index: number, colour: string): void => {
      context.fillStyle = colour;
      context.fillRect(columns[index] * scale, 0, (columns[index + 1] - columns[index]) * scale, height);
    };
    for (const index of useSession.getState().selection) band(index, `${accent}30`);
    for (const [index, { locked }] of segments.entries()) if (locked) band(index, `${text}28`);
    context.drawImage(levelStrip(segments, context.canvas.width, context.canvas.height), 0, 0, width, height);
    const stuck = useVerdict.getState().check?.problems.find(({ kind }) => kind === 'stuck');
    context.fillStyle = danger;
    if (stuck) context.fillRect(stuck.column * scale, 0, 3, height);
  },
};

const goThere = onDrag((_, __, { width }) => ({
  move({ x }) {
    const column = (x / width) * shownLayout().width;
    scrollToColumn(column);
    movePlayheadToColumn(column);
  },
}));

function ViewMark(): ReactNode {
  const { x, width, tile, columns } = useCamera();
  const share = (pixels: number): string => `${Math.min(100, (100 * Math.max(0, pixels)) / (columns * tile))}%`;
  return <div className="view-mark" style={{ left: share(x), width: share(width) }} />;
}

/** The whole level in miniature. From the keyboard, Page Up and Page Down do its work. */
export function Overview(): ReactNode {
  return (
    <div className="overview" role="img" aria-label="The whole level" onPointerDown={goThere}>
      <Drawing painter={wholeLevel} />
      <ViewMark />
    </div>
  );
}
