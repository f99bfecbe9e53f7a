import { Boxes, GraduationCap, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { capitalised } from '../../../shared/words.ts';
import { useSession } from '../../shell/session.ts';
import { keepFocus } from '../../widgets/Tip.tsx';
import { isElsewhere, useRun } from '../run.ts';
import { troubleWith, useShelf } from '../shelf.ts';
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
  const isUnfinished = useShelf(({ runs }) => runs.some((run) => !isElsewhere(run)));
  const pack = useSession(({ history }) => history.present.pack);
  const trouble = useShelf(({ packs, isKnown }) => isKnown && troubleWith(pack, packs));
  return (
    <>
      {(state !== null || isUnfinished) && (
        <Item page="train">
          <GraduationCap /> Training: {state ?? 'not finished'}
        </Item>
      )}
      {pack !== undefined && (
        <Item page="packs">
          {trouble ? <TriangleAlert className="warning" /> : <Boxes />}
          <span className="clipped">{trouble ? `${capitalised(trouble)} pack: ${pack}` : pack}</span>
        </Item>
      )}
    </>
  );
}
