import { ArrowDown, ArrowUp, Clock, Lock, Pin } from 'lucide-react';
import { ContextMenu } from 'radix-ui';
import { memo, type ReactNode } from 'react';
import type { MenuItem } from '../../../../shared/api.ts';
import { layoutOf, segmentAt } from '../../../../shared/level/segments.ts';
import { useCamera, visibleArea } from '../../../canvas/camera.ts';
import { allCommands, menuItemOf } from '../../../shell/commands/table.ts';
import { indicesBetween, select, selectByClick, selection } from '../../../shell/selection.ts';
import { useSession } from '../../../shell/session.ts';
import { clockTime } from '../../../shell/words.ts';
import { focusEditor, MenuItems } from '../../../widgets/MenuItems.tsx';
import { useEditor } from '../editing/editor-state.ts';
import { moveSegmentsTo } from '../editing/segment-edits.ts';
import { level, presentLayout } from '../model/level.ts';
import { movePlayheadToColumn } from '../model/preview.ts';
import { useTiming } from '../model/timing.ts';

const DRAGGED = 'application/x-tilesong-segments';

function segmentItems(): MenuItem[] {
  return allCommands()
    .filter(({ id, submenu }) => /^(piece|segment)\./.test(id) && !submenu && id !== 'piece.none')
    .map(menuItemOf);
}

function Facts({ index }: { readonly index: number }): ReactNode {
  const fit = useTiming(({ fits }) => fits[index]);
  const segment = level.useShown(({ segments }) => segments[index]);
  if (!fit || !segment) return null;
  const { startSeconds, misfit, driftSeconds } = fit;
  return (
    <>
      <span className="muted wordy">{clockTime(startSeconds)}</span>
      {segment.locked && (
        <span className="fact">
          <Lock /> <span className="wordy">Locked</span>
        </span>
      )}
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

const SegmentLabel = memo(function SegmentLabel({ index }: { readonly index: number }): ReactNode {
  const selected = useSession((session) => session.selection.includes(index));
  const include = (): unknown => selected || select([index]);
  return (
    <button
      type="button"
      aria-pressed={selected}
      tabIndex={-1}
      draggable
      onClick={(event) => {
        selectByClick(index, event);
        useEditor.setState({ area: null });
        movePlayheadToColumn(presentLayout().columns[selection()[0]] ?? 0);
        document.querySelector<HTMLElement>('[role=application]')?.focus();
      }}
      onContextMenu={include}
      onDragStart={({ dataTransfer }) => {
        include();
        dataTransfer.setData(DRAGGED, '');
      }}
      onDragOver={(event) => event.dataTransfer.types.includes(DRAGGED) && event.preventDefault()}
      onDrop={({ dataTransfer }) => dataTransfer.types.includes(DRAGGED) && moveSegmentsTo(index)}
    >
      <strong>
        <span className="unseen">Segment </span>
        {index + 1}
      </strong>
      <Facts index={index} />
    </button>
  );
});

/** A label over each segment in view. That of a segment which has scrolled partly away stays at the edge. */
export function SegmentBar(): ReactNode {
  const camera = useCamera();
  const segments = level.useShown((document) => document.segments);
  const { columns } = layoutOf(segments);
  const { left, right } = visibleArea(camera);
  const edge = (index: number): number => Math.max(0, columns[index] * camera.tile - camera.x);
  return (
    <ContextMenu.Root modal={false}>
      <ContextMenu.Trigger asChild>
        <ul className="segment-bar" aria-label="Segments in view">
          {indicesBetween(segmentAt(segments, left), segmentAt(segments, right - 1)).map((index) => (
            <li key={index} style={{ left: edge(index), width: Math.min(camera.width, edge(index + 1)) - edge(index) }}>
              <SegmentLabel index={index} />
            </li>
          ))}
        </ul>
      </ContextMenu.Trigger>
      <ContextMenu.Portal>
        <ContextMenu.Content className="menu" onCloseAutoFocus={focusEditor}>
          <MenuItems parts={ContextMenu} items={segmentItems} />
        </ContextMenu.Content>
      </ContextMenu.Portal>
    </ContextMenu.Root>
  );
}
