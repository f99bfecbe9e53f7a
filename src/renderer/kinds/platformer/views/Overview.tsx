import type { ReactNode } from 'react';
import type { Painter } from '../../../canvas/Drawing.tsx';
import { Overview as Miniature, shadePieces } from '../../../canvas/Overview.tsx';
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
    const { danger } = useTheme.getState();
    const scale = width / length;
    shadePieces(context, { width, height }, columns);
    context.drawImage(levelStrip(segments, context.canvas.width, context.canvas.height), 0, 0, width, height);
    const stuck = useVerdict.getState().check?.problems.find(({ kind }) => kind === 'stuck');
    context.fillStyle = danger;
    if (stuck) context.fillRect(stuck.column * scale, 0, 3, height);
  },
};

export function Overview(): ReactNode {
  return <Miniature painter={wholeLevel} onGo={movePlayheadToColumn} />;
}
