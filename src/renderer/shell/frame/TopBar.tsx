import { Download, Gamepad2, Pause, Play } from 'lucide-react';
import { Menubar } from 'radix-ui';
import type { ReactNode } from 'react';
import { usePlayback } from '../../song/playback.ts';
import { CommandButton } from '../../widgets/CommandButton.tsx';
import { focusEditor, MenuItems } from '../../widgets/MenuItems.tsx';
import { SubmenuButton } from '../../widgets/SubmenuButton.tsx';
import { allCommands, describeMenus } from '../commands/table.ts';
import { useEnvironment } from '../environment.ts';
import { isUnsaved, nameOf, useSession } from '../session.ts';

const LOGO = new URL('../../logo.svg', import.meta.url).href;

function MenuBar(): ReactNode {
  return (
    <Menubar.Root className="menubar" aria-label="Menus">
      {describeMenus().map(({ label }, index) => (
        <Menubar.Menu key={label}>
          <Menubar.Trigger className="quiet">{label}</Menubar.Trigger>
          <Menubar.Portal>
            <Menubar.Content className="menu" sideOffset={4} onCloseAutoFocus={focusEditor}>
              <MenuItems parts={Menubar} items={() => describeMenus()[index].items} />
            </Menubar.Content>
          </Menubar.Portal>
        </Menubar.Menu>
      ))}
    </Menubar.Root>
  );
}

function DocumentName(): ReactNode {
  const name = useSession(nameOf);
  const path = useSession((session) => session.path);
  const unsaved = useSession(isUnsaved);
  return (
    <h1 className="document-name" title={path ?? undefined}>
      <span className="clipped">{name}</span>
      {unsaved && <span className="unsaved" role="img" aria-label="unsaved" />}
    </h1>
  );
}

export function TopBar({ children }: { readonly children: ReactNode }): ReactNode {
  const drawsMenus = useEnvironment(({ folder }) => folder !== null);
  const playing = usePlayback((playback) => playback.playing);
  return (
    <header className="top-bar">
      <img src={LOGO} alt="Tilesong" width={16} height={16} />
      {drawsMenus && <MenuBar />}
      <DocumentName />
      <CommandButton id="edit.undo" />
      <CommandButton id="edit.redo" />
      <CommandButton id="view.palette" />
      <span className="divider" />
      <CommandButton id="song.choose" text="Song…" look="plain" />
      {children}
      <CommandButton id="generate" text look="primary" />
      <CommandButton id="song.preview" text look="plain" icon={playing ? Pause : Play} />
      {allCommands().some(({ submenu }) => submenu === 'Play') && (
        <SubmenuButton submenu="Play">
          <Gamepad2 /> <span>Play</span>
        </SubmenuButton>
      )}
      <span className="divider" />
      <SubmenuButton submenu="Export">
        <Download /> <span>Export</span>
      </SubmenuButton>
    </header>
  );
}
