import type { ReactNode } from 'react';
import { currentKind } from '../shell/kinds.ts';
import { useSession } from '../shell/session.ts';
import { useTheme } from '../shell/theme.ts';
import { scrollToColumn, useCamera } from './camera.ts';
import { Drawing, type Painter, type Size } from './Drawing.tsx';
import { onDrag } from './drag.ts';

/** Shades the selected and the locked pieces. `columns` holds the first column of each, and then the end of the last. */
export function shadePieces(context: CanvasRenderingContext2D, size: Size, columns: readonly number[]): void {
  const { shown, selection } = useSession.getState();
  const { accent, text } = useTheme.getState();
  const scale = size.width / columns[columns.length - 1];
  const band = (index: number, colour: string): void => {
    context.fillStyle = colour;
    context.fillRect(columns[index] * scale, 0, (columns[index + 1] - columns[index]) * scale, size.height);
  };
  for (const index of selection) band(index, `${accent}30`);
  for (const [index, { locked }] of currentKind().piecesOf(shown).entries()) if (locked) band(index, `${text}28`);
}

function ViewMark(): ReactNode {
  const { x, width, tile, columns } = useCamera();
  const share = (pixels: number): string => `${Math.min(100, (100 * Math.max(0, pixels)) / (columns * tile))}%`;
  return <div className="view-mark" style={{ left: share(x), width: share(width) }} />;
}

interface OverviewProps {
  readonly painter: Painter;
  /** Called after a press has scrolled the view. */
  onGo?(column: number): void;
}

/** The whole level in miniature. From the keyboard, Page Up and Page Down do its work. */
export function Overview({ painter, onGo }: OverviewProps): ReactNode {
  const goThere = onDrag((_, __, { width }) => ({
    move({ x }) {
      const column = (x / width) * useCamera.getState().columns;
      scrollToColumn(column);
      onGo?.(column);
    },
  }));
  return (
    <div className="overview" role="img" aria-label="The whole level" onPointerDown={goThere}>
      <Drawing painter={painter} />
      <ViewMark />
    </div>
  );
}
