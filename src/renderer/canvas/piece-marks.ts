import { spanAt } from '../../shared/level/segments.ts';
import { currentKind } from '../shell/kinds.ts';
import { indicesBetween } from '../shell/selection.ts';
import { useSession } from '../shell/session.ts';
import { useTheme } from '../shell/theme.ts';
import { type Camera, visibleArea } from './camera.ts';

// For pieces in a row. `columns` holds the first column of each, and then the end of the last.

const HATCH_PIXELS = 14;

export function visiblePieces(columns: readonly number[], camera: Camera): number[] {
  const { left, right } = visibleArea(camera);
  return indicesBetween(spanAt(columns, left), spanAt(columns, right - 1));
}

function hatch(context: CanvasRenderingContext2D, x: number, width: number, height: number, ink: string): void {
  context.save();
  context.beginPath();
  context.rect(x, 0, width, height);
  context.clip();
  context.beginPath();
  for (let offset = -height; offset < width; offset += HATCH_PIXELS) {
    context.moveTo(x + offset, height);
    context.lineTo(x + offset + height, 0);
  }
  context.strokeStyle = `${ink}1c`;
  context.lineWidth = 1;
  context.stroke();
  context.restore();
}

/** The borders between pieces, hatching on the locked ones and a frame around the selected ones. */
export function drawPieceMarks(
  context: CanvasRenderingContext2D,
  camera: Camera,
  columns: readonly number[],
  ink: string,
  selected = useSession.getState().selection,
): void {
  const pieces = currentKind().piecesOf(useSession.getState().shown);
  const { tile, rows } = camera;
  for (const index of visiblePieces(columns, camera)) {
    const [x, width] = [columns[index] * tile, (columns[index + 1] - columns[index]) * tile];
    if (pieces[index].locked) hatch(context, x, width, rows * tile, ink);
    context.fillStyle = `${ink}38`;
    if (index > 0) context.fillRect(x, 0, 1, rows * tile);
    context.strokeStyle = useTheme.getState().accent;
    context.lineWidth = 2;
    if (selected.includes(index)) context.strokeRect(x + 1, 1, width - 2, rows * tile - 2);
  }
}
