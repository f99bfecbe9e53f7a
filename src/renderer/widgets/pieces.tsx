import type { ReactNode } from 'react';
import { capitalised, counted } from '../../shared/words.ts';
import { currentKind } from '../shell/kinds.ts';
import { presentPieces, unlockedSelection } from '../shell/selection.ts';
import { useSession } from '../shell/session.ts';
import { CommandButton } from './CommandButton.tsx';
import { Section } from './panel.tsx';

/** Stands in the side panel while no piece is selected. `children` says what selecting one is for. */
export function NothingSelected({ children }: { readonly children: ReactNode }): ReactNode {
  const count = useSession(() => presentPieces().length);
  return (
    <Section title={`${capitalised(currentKind().pieceNoun)}s`} aside={<span className="muted">{count}</span>}>
      <p className="muted">{children}</p>
      <CommandButton id="alternatives.show" text="Whole-level alternatives" look="plain" />
    </Section>
  );
}

interface SelectedPiecesProps {
  /** Where they lie, such as in the song. */
  readonly place?: string;
  /** Shown above the buttons that all kinds share; `children` follow those. */
  readonly facts?: ReactNode;
  readonly children: ReactNode;
}

export function SelectedPieces({ place, facts, children }: SelectedPiecesProps): ReactNode {
  const selection = useSession((session) => session.selection);
  const isLocked = useSession(() => unlockedSelection().length === 0);
  const noun = currentKind().pieceNoun;
  return (
    <Section
      title={selection.length === 1 ? `${capitalised(noun)} ${selection[0] + 1}` : counted(selection.length, noun)}
      aside={place && <span className="muted">{place}</span>}
    >
      {facts}
      <div className="button-row">
        <CommandButton id="piece.regenerate" text="Regenerate" look="plain" />
        <CommandButton id={isLocked ? 'piece.unlock' : 'piece.lock'} text look="plain" />
      </div>
      <CommandButton id="alternatives.show" text look="plain" />
      {children}
    </Section>
  );
}
