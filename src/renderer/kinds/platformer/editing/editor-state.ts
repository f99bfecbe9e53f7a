import { create } from 'zustand';
import type { Cell } from '../../../../shared/level/rows.ts';
import { segmentAt } from '../../../../shared/level/segments.ts';
import type { Area } from '../../../../shared/level/shapes.ts';
import { indicesBetween, select, warnOfLock } from '../../../shell/selection.ts';
import { commandStore } from '../../../shell/stores.ts';
import { level } from '../model/level.ts';

export type ToolName = 'select' | 'brush' | 'eraser' | 'fill' | 'box' | 'picker' | 'pin' | 'pan';

interface EditorState {
  readonly tool: ToolName;
  readonly tile: string;
  /** The selected tiles. */
  readonly area: Area | null;
  readonly drawsCurve: boolean;
  readonly showsRoute: boolean;
  readonly showsGrid: boolean;
}

export const useEditor = commandStore<EditorState>({
  tool: 'select',
  tile: 'X',
  area: null,
  drawsCurve: false,
  showsRoute: true,
  showsGrid: false,
});

/** The cell that the pointer or the arrow keys are on. */
export const useCursor = create<{ readonly cell: Cell | null; readonly byKeys: boolean }>(() => ({
  cell: null,
  byKeys: false,
}));

/** Selects tiles, and the segments that they lie in. */
export function selectArea(area: Area): void {
  const { segments } = level.present();
  select(indicesBetween(segmentAt(segments, area.column), segmentAt(segments, area.column + area.width - 1)));
  useEditor.setState({ area });
}

export function chooseTile(tile: string): void {
  useEditor.setState(({ tool }) => ({ tile, tool: tool === 'fill' || tool === 'box' ? tool : 'brush' }));
}

export function warnOfLockAt(cells: readonly Cell[]): boolean {
  return warnOfLock(cells.map(({ column }) => segmentAt(level.present().segments, column)));
}
