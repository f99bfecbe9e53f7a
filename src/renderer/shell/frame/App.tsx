import { Tooltip } from 'radix-ui';
import { Fragment, type ReactNode } from 'react';
import { AlternativesPanel } from '../alternatives/AlternativesPanel.tsx';
import { useAlternatives } from '../alternatives/state.ts';
import { useDialogs } from '../dialogs/dialogs.ts';
import { currentKind } from '../kinds.ts';
import { useSession } from '../session.ts';
import { DropTarget } from './DropTarget.tsx';
import { Guard, LostConnection } from './failures.tsx';
import { Notices } from './Notices.tsx';
import { StatusBar } from './StatusBar.tsx';
import { TopBar } from './TopBar.tsx';

function Workspace(): ReactNode {
  const { Tools, Editor, Panel, Status, Settings } = currentKind();
  const showsAlternatives = useAlternatives(({ isOpen }) => isOpen);
  return (
    <>
      <TopBar>{Settings && <Settings />}</TopBar>
      {Tools && (
        <aside className="tools" aria-label="Tools">
          <Tools />
        </aside>
      )}
      <main className="editor">
        <Editor />
      </main>
      {/* The key has each of the two start at its top. */}
      <aside key={String(showsAlternatives)} className="side-panel" aria-label="Details">
        {showsAlternatives ? <AlternativesPanel /> : <Panel />}
      </aside>
      <StatusBar>
        <Status />
      </StatusBar>
    </>
  );
}

export function App(): ReactNode {
  const opening = useSession((session) => session.opening);
  const dialogs = useDialogs((state) => state.dialogs);
  return (
    <Tooltip.Provider delayDuration={500} disableHoverableContent>
      <div className="app">
        <LostConnection />
        <Guard key={opening}>
          <Workspace />
        </Guard>
      </div>
      <DropTarget />
      <Notices />
      {dialogs.map(({ id, view }) => (
        <Fragment key={id}>{view}</Fragment>
      ))}
    </Tooltip.Provider>
  );
}
