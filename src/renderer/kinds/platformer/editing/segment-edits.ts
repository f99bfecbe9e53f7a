import type { Segment } from '../../../../shared/level/platformer-document.ts';
import { flatSegmentFor } from '../../../../shared/level/segments.ts';
import { clamp } from '../../../../shared/numbers.ts';
import { movePieces } from '../../../../shared/project/pieces.ts';
import { reveal } from '../../../canvas/camera.ts';
import { select, selection, warnOfLock } from '../../../shell/selection.ts';
import { editSegments, level, presentLayout } from '../model/level.ts';
import { useEditor } from './editor-state.ts';

export function revealSegment(index: number): void {
  const { columns } = presentLayout();
  if (index + 1 < columns.length) reveal(columns[index], columns[index + 1]);
}

function selectRun(first: number, count: number): void {
  select(Array.from({ length: count }, (_, offset) => first + offset));
  useEditor.setState({ area: null });
  revealSegment(first);
}

function insertAt(index: number, added: readonly Segment[], label: string): void {
  editSegments(label, (segments) => segments.toSpliced(index, 0, ...added));
  selectRun(index, added.length);
}

const afterSelection = (): number => (selection().at(-1) ?? level.present().segments.length - 1) + 1;

export function insertSegment(side: 'before' | 'after'): void {
  const index = side === 'after' ? afterSelection() : (selection()[0] ?? 0);
  insertAt(index, [flatSegmentFor(level.present().segments)], 'new segment');
}

/** The copies keep their pins and are not locked. */
export function duplicateSegments(): void {
  const copies = selection().map((index) => {
    const { rows, pins } = level.present().segments[index];
    return { locked: false, rows, pins };
  });
  insertAt(afterSelection(), copies, 'duplication');
}

export function deleteSegments(): void {
  const chosen = selection();
  if (warnOfLock(chosen)) return;
  editSegments('deletion', (segments) => {
    const rest = segments.filter((_, index) => !chosen.includes(index));
    return rest.length > 0 ? rest : [flatSegmentFor(segments)];
  });
  selectRun(Math.min(chosen[0], level.present().segments.length - 1), 1);
}

export function moveSegmentsTo(index: number): void {
  const chosen = selection();
  const to = clamp(index, 0, level.present().segments.length - chosen.length);
  editSegments('reordering', (segments) => movePieces(segments, chosen, to));
  selectRun(to, chosen.length);
}
