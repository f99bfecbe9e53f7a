import { Boxes, GraduationCap, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSession } from '../../shell/session.ts';
import { keepFocus } from '../../widgets/Tip.tsx';
import { useRun } from '../run.ts';
import { useShelf } from '../shelf.ts';
import { stateOf } from './RunView.tsx';
import { showTraining } from './TrainView.tsx';
import type { Page } from './view.ts';

function Item({ page, children }: { readonly page: Page; readonly children: ReactNode }): ReactNode {
  return (
    <button
      type="button"
      className="quiet status-item models-item"
      onMouseDown={keepFocus}
      onClick={() => showTraining(page)}
    >
      {children}
    </button>
  );
}

/** In the status bar: any training that is under way or unfinished, and the open document's pack. */
export function TrainingStatus(): ReactNode {
  const state = useRun(({ run }) => run && stateOf(run).toLowerCase());
  const isUnfinished = useShelf(({ runs }) => runs.some(({ isRunning }) => !isRunning));
  const pack = useSession(({ history }) => history.present.pack);
  const isMissing = useShelf(
    ({ packs, isKnown }) => isKnown && !packs.some(({ name, fault }) => name === pack && !fault),
  );
  return (
    <>
      {(state !== null || isUnfinished) && (
        <Item page="train">
          <GraduationCap /> Training: {state ?? 'not finished'}
        </Item>
      )}
      {pack !== undefined && (
        <Item page="packs">
          {isMissing ? <TriangleAlert className="warning" /> : <Boxes />}
          <span className="clipped">{isMissing ? `Missing pack: ${pack}` : pack}</span>
        </Item>
      )}
    </>
  );
}
