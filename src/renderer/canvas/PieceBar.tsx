import { Lock } from 'lucide-react';
import { ContextMenu } from 'radix-ui';
import { type ComponentType, memo, type ReactNode } from 'react';
import type { MenuItem } from '../../shared/api.ts';
import { capitalised } from '../../shared/words.ts';
import { allCommands, menuItemOf } from '../shell/commands/table.ts';
import { currentKind } from '../shell/kinds.ts';
import { select, selectByClick } from '../shell/selection.ts';
import { useSession } from '../shell/session.ts';
import { focusEditor, MenuItems } from '../widgets/MenuItems.tsx';
import { useCamera } from './camera.ts';
import { visiblePieces } from './piece-marks.ts';

const DRAGGED = 'application/x-tilesong-pieces';

interface LabelProps {
  /** What a label says after its number. */
  readonly Facts: ComponentType<{ readonly index: number }>;
  /** Called after a click has changed the selection. */
  onChoose(): void;
  /** Moves the selected pieces to where their labels were dragged. Without it they cannot be dragged. */
  onMove?(index: number): void;
}

/** The commands whose ids start with `piece.` or with the piece's own noun. */
function pieceItems(): MenuItem[] {
  const families = ['piece', currentKind().pieceNoun];
  return allCommands()
    .filter(({ id, submenu }) => families.includes(id.split('.')[0]) && !submenu && id !== 'piece.none')
    .map(menuItemOf);
}

export function LockedFact(): ReactNode {
  return (
    <span className="fact">
      <Lock /> <span className="wordy">Locked</span>
    </span>
  );
}

const Label = memo(function Label({ index, Facts, onChoose, onMove }: LabelProps & { index: number }): ReactNode {
  const selected = useSession((session) => session.selection.includes(index));
  const include = (): unknown => selected || select([index]);
  return (
    <button
      type="button"
      aria-pressed={selected}
      tabIndex={-1}
      draggable={onMove !== undefined}
      onClick={(event) => {
        selectByClick(index, event);
        onChoose();
        document.querySelector<HTMLElement>('[role=application]')?.focus();
      }}
      onContextMenu={include}
      onDragStart={({ dataTransfer }) => {
        include();
        dataTransfer.setData(DRAGGED, '');
      }}
      onDragOver={(event) => event.dataTransfer.types.includes(DRAGGED) && event.preventDefault()}
      onDrop={({ dataTransfer }) => dataTransfer.types.includes(DRAGGED) && onMove?.(index)}
    >
      <strong>
        <span className="unseen">{capitalised(currentKind().pieceNoun)} </span>
        {index + 1}
      </strong>
      <Facts index={index} />
    </button>
  );
});

/**
 * A label over each piece in view. That of a piece which has scrolled partly away stays at the edge. `columns` holds
 * the first column of each piece, and then the end of the last.
 */
export function PieceBar({ columns, ...label }: LabelProps & { readonly columns: readonly number[] }): ReactNode {
  const camera = useCamera();
  const edge = (index: number): number => Math.max(0, columns[index] * camera.tile - camera.x);
  return (
    <ContextMenu.Root modal={false}>
      <ContextMenu.Trigger asChild>
        <ul className="segment-bar" aria-label={`${capitalised(currentKind().pieceNoun)}s in view`}>
          {visiblePieces(columns, camera).map((index) => (
            <li key={index} style={{ left: edge(index), width: Math.min(camera.width, edge(index + 1)) - edge(index) }}>
              <Label index={index} {...label} />
            </li>
          ))}
        </ul>
      </ContextMenu.Trigger>
      <ContextMenu.Portal>
        <ContextMenu.Content className="menu" onCloseAutoFocus={focusEditor}>
          <MenuItems parts={ContextMenu} items={pieceItems} />
        </ContextMenu.Content>
      </ContextMenu.Portal>
    </ContextMenu.Root>
  );
}
