import { formatLevelText, parseLevelText } from '../../../../shared/formats/level-text/parse-level-text.ts';
import { type Cell, widthOf } from '../../../../shared/level/rows.ts';
import { layoutOf } from '../../../../shared/level/segments.ts';
import { type Area, cellsOf, EMPTY_TILE, painted, tilesIn, withoutIdleAir } from '../../../../shared/level/shapes.ts';
import { blockAt, setPins, type TileChange, writeTiles } from '../../../../shared/level/write-tiles.ts';
import { clamp } from '../../../../shared/numbers.ts';
import { reveal, useCamera, visibleArea } from '../../../canvas/camera.ts';
import { selection } from '../../../shell/selection.ts';
import { editSegments, level, presentLayout, type SegmentChange } from '../model/level.ts';
import { selectArea, useCursor, useEditor, warnOfLockAt } from './editor-state.ts';

/** The selected tiles or, failing those, all from the first selected segment to the last. */
export function selectedArea(): Area | null {
  const { columns, height } = presentLayout();
  const [first, last] = [selection()[0], selection().at(-1)];
  if (last === undefined) return useEditor.getState().area;
  return (
    useEditor.getState().area ?? { row: 0, height, column: columns[first], width: columns[last + 1] - columns[first] }
  );
}

/** The area with its corner as near to `corner` as the level's edges allow. */
export function placed(area: Area, corner: Cell): Area {
  const { width, height } = presentLayout();
  const within = (value: number, spare: number): number => clamp(value, 0, Math.max(0, spare));
  return { ...area, row: within(corner.row, height - area.height), column: within(corner.column, width - area.width) };
}

const byHand =
  (changes: readonly TileChange[]): SegmentChange =>
  (segments) =>
    writeTiles(segments, withoutIdleAir(layoutOf(segments).rows, changes), 'hand');

/** The tiles go with their pins, and the air that they leave is not pinned. */
export function moved(from: Area, to: Area): SegmentChange {
  return (segments) => {
    const block = tilesIn(layoutOf(segments).rows, from);
    const lifted = setPins(byHand(painted(cellsOf(from), EMPTY_TILE))(segments), cellsOf(from), false);
    return byHand(blockAt(block, to))(lifted);
  };
}

/** All or nothing, since half a move would lose tiles. */
export function moveArea(from: Area, to: Area): void {
  if ((from.row === to.row && from.column === to.column) || warnOfLockAt([...cellsOf(from), ...cellsOf(to)])) return;
  editSegments('move', moved(from, to));
  selectArea(to);
}

export function eraseArea(area: Area): void {
  warnOfLockAt(cellsOf(area));
  editSegments('erasing', byHand(painted(cellsOf(area), EMPTY_TILE)));
}

export function pinArea(area: Area, pinned: boolean): void {
  editSegments(pinned ? 'pinning' : 'unpinning', (segments) => setPins(segments, cellsOf(area), pinned));
}

export function copyArea(area: Area): Promise<void> {
  return navigator.clipboard.writeText(formatLevelText({ game: 'mario', rows: tilesIn(presentLayout().rows, area) }));
}

/** Pastes at the cursor, else over the selection, else at the left of the view, and selects what it pasted. */
export function pasteText(text: string): void {
  const { width, height } = layoutOf(level.present().segments);
  const block = parseLevelText(text, 'The clipboard', { game: 'mario' }).rows.slice(-height);
  const corner = useCursor.getState().cell ??
    selectedArea() ?? { row: height, column: visibleArea(useCamera.getState()).left };
  const area = placed({ ...corner, width: Math.min(width, widthOf(block)), height: block.length }, corner);
  if (warnOfLockAt(cellsOf(area))) return;
  editSegments('paste', byHand(blockAt(block, area)));
  selectArea(area);
  useEditor.setState({ tool: 'select' });
  reveal(area.column, area.column + area.width);
}
