import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { showDialog } from '../../shell/dialogs/dialogs.ts';
import { Modal } from '../../shell/dialogs/Modal.tsx';
import { presentDocument } from '../../shell/session.ts';
import { Choice } from '../../widgets/panel.tsx';
import { chooseSubject, useDraft } from '../draft.ts';
import { useRun } from '../run.ts';
import { refreshShelf, useShelf } from '../shelf.ts';
import { Packs } from './Packs.tsx';
import { RunView } from './RunView.tsx';
import { Setup } from './Setup.tsx';
import { act, type Page, useView } from './view.ts';

const PAGES = { train: 'Train', packs: 'Packs' };

function TrainView({ close }: { close(): void }): ReactNode {
  const { page, outcome } = useView();
  const run = useRun((state) => state.run);
  return (
    <Modal title="Models" className="train-view" onDismiss={close}>
      <div className="train-pages">
        <Choice
          label="Page"
          value={page}
          options={PAGES}
          onChange={(chosen) => useView.setState({ page: chosen, outcome: undefined })}
        />
        <button type="button" className="quiet icon" aria-label="Close" onClick={close}>
          <X />
        </button>
      </div>
      {page === 'packs' ? <Packs /> : run ? <RunView run={run} close={close} /> : <Setup />}
      {outcome && (
        <p role="alert" className={`train-outcome ${outcome.isFailure ? 'danger' : 'good'}`}>
          {outcome.text}
        </p>
      )}
    </Modal>
  );
}

/** A form that is still blank starts with what suits the open document. */
function suitDraft(): void {
  const { folder, usesOpen, base } = useDraft.getState();
  const { kind, pack } = presentDocument();
  const has = (wanted: unknown): boolean =>
    useShelf.getState().packs.some(({ name, fault }) => name === wanted && !fault);
  if (folder === null && !usesOpen) chooseSubject(kind === 'map' ? 'maps' : kind);
  if (!has(base)) useDraft.setState({ base: pack !== undefined && has(pack) && folder === null ? pack : null });
}

/** Closing the view leaves any training at work. */
export async function showTraining(page: Page): Promise<void> {
  if (useView.getState().isOpen) return;
  suitDraft();
  useView.setState({ isOpen: true, page });
  act(refreshShelf);
  await showDialog((close) => <TrainView close={() => close(null)} />);
  useView.setState({ isOpen: false });
}
