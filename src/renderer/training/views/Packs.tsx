import { Check, FolderInput } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PackSummary } from '../../../shared/training/packs.ts';
import { SUBJECTS, subjectOf } from '../../../shared/training/subjects.ts';
import { useSession } from '../../shell/session.ts';
import { Fold } from '../../widgets/Fold.tsx';
import { addPack, copyPack, removePack, setPack, useShelf } from '../shelf.ts';
import { SUBJECT_WORDS } from '../wording.ts';
import { CardView } from './CardView.tsx';
import { act } from './view.ts';

function UseButton({ pack, disabled }: { readonly pack?: string; readonly disabled?: boolean }): ReactNode {
  const isUsed = useSession(({ history }) => history.present.pack === pack);
  if (isUsed) {
    return (
      <span className="in-use good apart">
        <Check /> Used by this document
      </span>
    );
  }
  return (
    <button type="button" className="plain apart" disabled={disabled} onClick={() => setPack(pack)}>
      Use
    </button>
  );
}

function Pack({ pack: { name, folder, cards, fault } }: { readonly pack: PackSummary }): ReactNode {
  const subjects = SUBJECTS.filter((subject) => cards.some((card) => subjectOf(card.name) === subject));
  const copy = async (): Promise<string | undefined> => {
    const made = await copyPack(name);
    return made && `The copy is the folder "${made}". A colleague adds it with "Add a pack".`;
  };
  return (
    <li className="pack" aria-label={name}>
      <div className="source-row">
        <strong className="clipped" title={folder}>
          {name}
        </strong>
        <span className="muted clipped">{subjects.map((subject) => SUBJECT_WORDS[subject].title).join(', ')}</span>
        <UseButton pack={name} disabled={fault !== undefined} />
        <button type="button" className="plain" disabled={fault !== undefined} onClick={() => act(copy)}>
          Save a copy…
        </button>
        <button type="button" className="plain" onClick={() => act(() => removePack(name))}>
          Delete…
        </button>
      </div>
      {fault && <p className="danger">{fault}</p>}
      {cards.length > 0 && (
        <Fold title="Cards">
          {cards.map((card) => (
            <CardView key={card.name} card={card} />
          ))}
        </Fold>
      )}
    </li>
  );
}

export function Packs(): ReactNode {
  const packs = useShelf((shelf) => shelf.packs);
  const add = async (): Promise<string | undefined> => {
    const name = await addPack();
    return name && `Added the pack "${name}".`;
  };
  return (
    <div className="train-page packs">
      <ul className="train-body" aria-label="Packs">
        <li className="pack source-row">
          <strong>The models that ship</strong>
          <span className="muted clipped">They also stand in for whatever a pack lacks.</span>
          <UseButton />
        </li>
        {packs.map((pack) => (
          <Pack key={pack.name} pack={pack} />
        ))}
        {packs.length === 0 && <li className="empty">You have no packs yet. Train one, or add a colleague's.</li>}
      </ul>
      <footer className="train-foot">
        <span className="muted">
          A pack is a folder of data, and holds no code. A project remembers the one that it uses.
        </span>
        <button type="button" className="plain apart" onClick={() => act(add)}>
          <FolderInput /> Add a pack…
        </button>
      </footer>
    </div>
  );
}
