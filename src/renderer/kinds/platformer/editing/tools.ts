import { Brush, Eraser, Hand, type LucideIcon, PaintBucket, Pin, Pipette, Square, SquareDashed } from 'lucide-react';
import type { Cell, Rows } from '../../../../shared/level/rows.ts';
import { layoutOf, pinsOf, segmentAt } from '../../../../shared/level/segments.ts';
import {
  type Area,
  areaBetween,
  cellsOf,
  contains,
  EMPTY_TILE,
  floodFrom,
  lineBetween,
  objectAt,
  objectOf,
  painted,
  wholeObjectAt,
} from '../../../../shared/level/shapes.ts';
import { setPins, type TileChange, writeTiles } from '../../../../shared/level/write-tiles.ts';
import { useCamera, visibleArea } from '../../../canvas/camera.ts';
import type { Drag } from '../../../canvas/drag.ts';
import { select } from '../../../shell/selection.ts';
import { editSegments, level, onSegments, presentLayout, type SegmentChange } from '../model/level.ts';
import { movePlayheadToColumn } from '../model/preview.ts';
import { moveArea, moved, placed } from './area-edits.ts';
import { chooseTile, selectArea, type ToolName, useEditor, warnOfLockAt } from './editor-state.ts';

export interface Tool {
  readonly label: string;
  readonly key: string;
  readonly icon: LucideIcon;
  readonly cursor: string;
  /** From the keyboard, one press of Enter starts its drag and another ends it. */
  readonly spans?: boolean;
  /** If it gives nothing, the drag pans. */
  press(start: Cell): Drag<Cell> | undefined;
}

/** Changes each cell that the pointer passes, all as one step. */
function stroke(label: string, start: Cell, change: (cells: Cell[]) => SegmentChange): Drag<Cell> {
  const gesture = Symbol();
  let last = start;
  warnOfLockAt([start]);
  return {
    move(cell) {
      editSegments(label, change(lineBetween(last, cell)), gesture);
      last = cell;
    },
  };
}

/** Shows what letting go would do, and does it only then. */
function previewed(change: (cell: Cell) => SegmentChange, end: (cell: Cell) => void): Drag<Cell> {
  let endPreview: (() => void) | undefined;
  return {
    move(cell) {
      endPreview = level.preview('tool', onSegments(change(cell)));
    },
    end(cell) {
      endPreview?.();
      end(cell);
    },
  };
}

function writing(changes: (rows: Rows) => TileChange[]): SegmentChange {
  return (segments) => writeTiles(segments, changes(layoutOf(segments).rows), 'hand');
}

function shape(label: string, changes: (rows: Rows, cell: Cell) => TileChange[]): Drag<Cell> {
  const change = (cell: Cell): SegmentChange => writing((rows) => changes(rows, cell));
  return previewed(change, (cell) => {
    const isPartlyLocked = warnOfLockAt(changes(presentLayout().rows, cell));
    // Half a pipe is worse than none.
    if (!isPartlyLocked || !objectOf(useEditor.getState().tile)) editSegments(label, change(cell));
  });
}

function brush(start: Cell): Drag<Cell> {
  const { tile } = useEditor.getState();
  if (objectOf(tile)) return shape('painting', (rows, cell) => objectAt(rows, tile, cell));
  return stroke('painting', start, (cells) => writing(() => painted(cells, tile)));
}

function eraser(start: Cell): Drag<Cell> {
  const erased = (rows: Rows, cells: Cell[]): Cell[] =>
    cells.filter(({ row, column }) => rows[row]?.[column] !== EMPTY_TILE).flatMap((cell) => wholeObjectAt(rows, cell));
  return stroke('erasing', start, (cells) => writing((rows) => painted(erased(rows, cells), EMPTY_TILE)));
}

function box(start: Cell): Drag<Cell> {
  const { tile } = useEditor.getState();
  return shape('box', (rows, cell) => {
    const area = areaBetween(start, cell);
    return objectOf(tile) ? objectAt(rows, tile, area, area.height) : painted(cellsOf(area), tile);
  });
}

/** Fills no further than the selection or the view, since the sky runs the whole length of the level. */
function fill(start: Cell): Drag<Cell> {
  const { tile, area } = useEditor.getState();
  if (objectOf(tile)) return brush(start);
  const { left, right } = visibleArea(useCamera.getState());
  const view: Area = { row: 0, height: presentLayout().height, column: left, width: right - left };
  const bounds = area && contains(area, start) ? area : view;
  const flood = writing((rows) => painted(floodFrom(rows, start, bounds), tile));
  if (!warnOfLockAt([start])) editSegments('fill', flood);
  return {};
}

function picker({ row, column }: Cell): Drag<Cell> {
  const tile = presentLayout().rows[row]?.[column] ?? EMPTY_TILE;
  chooseTile(objectOf(tile) ?? tile);
  return {};
}

/** A stroke that starts on a pin takes pins away. */
function pin(start: Cell): Drag<Cell> {
  const pins = !pinsOf(level.present().segments).some(
    ({ row, column }) => row === start.row && column === start.column,
  );
  return stroke(pins ? 'pinning' : 'unpinning', start, (cells) => (segments) => setPins(segments, cells, pins));
}

function dragSelection(from: Area, start: Cell): Drag<Cell> {
  const to = ({ row, column }: Cell): Area =>
    placed(from, { row: from.row + row - start.row, column: from.column + column - start.column });
  const preview = (cell: Cell): SegmentChange => {
    useEditor.setState({ area: to(cell) });
    return moved(from, to(cell));
  };
  return previewed(preview, (cell) => {
    useEditor.setState({ area: from });
    moveArea(from, to(cell));
  });
}

/** A drag selects tiles or moves those selected; a click selects a segment and takes the song there. */
function selectTiles(start: Cell): Drag<Cell> {
  const { area } = useEditor.getState();
  if (area && contains(area, start)) return dragSelection(area, start);
  select([segmentAt(level.present().segments, start.column)]);
  useEditor.setState({ area: null });
  return {
    move(cell) {
      const dragged = areaBetween(start, cell);
      if (dragged.width * dragged.height > 1 || useEditor.getState().area) selectArea(dragged);
    },
    end: () => useEditor.getState().area ?? movePlayheadToColumn(start.column),
  };
}

export const TOOLS: Readonly<Record<ToolName, Tool>> = {
  select: { label: 'Select', key: 'S', icon: SquareDashed, cursor: 'default', spans: true, press: selectTiles },
  pan: { label: 'Pan', key: 'H', icon: Hand, cursor: 'grab', press: () => undefined },
  brush: { label: 'Brush', key: 'B', icon: Brush, cursor: 'crosshair', press: brush },
  eraser: { label: 'Eraser', key: 'E', icon: Eraser, cursor: 'crosshair', press: eraser },
  box: { label: 'Box', key: 'X', icon: Square, cursor: 'crosshair', spans: true, press: box },
  fill: { label: 'Fill', key: 'F', icon: PaintBucket, cursor: 'crosshair', press: fill },
  picker: { label: 'Picker', key: 'I', icon: Pipette, cursor: 'copy', press: picker },
  pin: { label: 'Pin', key: 'P', icon: Pin, cursor: 'crosshair', press: pin },
};
