import { ArrowDown, ArrowUp, Clock, Pin } from 'lucide-react';
import type { ReactNode } from 'react';
import { layoutOf } from '../../../../shared/level/segments.ts';
import { clockTime } from '../../../../shared/words.ts';
import { LockedFact, PieceBar } from '../../../canvas/PieceBar.tsx';
import { selection } from '../../../shell/selection.ts';
import { useEditor } from '../editing/editor-state.ts';
import { moveSegmentsTo } from '../editing/segment-edits.ts';
import { level, presentLayout } from '../model/level.ts';
import { movePlayheadToColumn } from '../model/preview.ts';
import { useTiming } from '../model/timing.ts';

function Facts({ index }: { readonly index: number }): ReactNode {
  const fit = useTiming(({ fits }) => fits[index]);
  const segment = level.useShown(({ segments }) => segments[index]);
  if (!fit || !segment) return null;
  const { startSeconds, misfit, driftSeconds } = fit;
  return (
    <>
      <span className="muted wordy">{clockTime(startSeconds)}</span>
      {segment.locked && <LockedFact />}
      {!segment.locked && segment.pins.length > 0 && (
        <span className="fact muted">
          <Pin /> <span className="wordy">{segment.pins.length} pinned</span>
        </span>
      )}
      {misfit && (
        <span className="fact warning">
          {misfit === 'too easy' ? <ArrowUp /> : <ArrowDown />} <span className="wordy">{misfit} for the curve</span>
        </span>
      )}
      {driftSeconds !== 0 && (
        <span className="fact warning">
          <Clock />{' '}
          <span className="wordy">{`${Math.abs(driftSeconds).toFixed(1)} s ${driftSeconds > 0 ? 'late' : 'early'}`}</span>
        </span>
      )}
    </>
  );
}

function goToSelection(): void {
  useEditor.setState({ area: null });
  movePlayheadToColumn(presentLayout().columns[selection()[0]] ?? 0);
}

export function SegmentBar(): ReactNode {
  const { columns } = level.useShown(({ segments }) => layoutOf(segments));
  return <PieceBar columns={columns} Facts={Facts} onChoose={goToSelection} onMove={moveSegmentsTo} />;
}
