import type { StudioEvent, Welcome } from '../../shared/api.ts';
import { followSong } from '../song/song.ts';
import { ask, bridge } from '../studio/client.ts';
import { followTraining } from '../training/follow.ts';
import { listenToKeyboard } from './commands/keyboard.ts';
import { describeMenus, runCommandById } from './commands/table.ts';
import { useDialogs } from './dialogs/dialogs.ts';
import { useEnvironment } from './environment.ts';
import { openDemo, openFile } from './files/opening.ts';
import { keepUnsavedWork, offerRecovery } from './files/recovery.ts';
import { mayClose } from './files/saving.ts';
import { currentKind } from './kinds.ts';
import { presentPieces, select, selection } from './selection.ts';
import { isUnsaved, nameOf, useSession } from './session.ts';
import { onCommandState, watch } from './stores.ts';
import { followTheme } from './theme.ts';

const MENU_DELAY_MILLISECONDS = 100;

async function closeWindow(): Promise<void> {
  if (!(await mayClose())) return;
  useSession.setState(({ history }) => ({ saved: history.present }));
  await ask('dropRecovery', {}).catch(() => undefined);
  await ask('closeWindow', {});
}

function onEvent(event: StudioEvent): void {
  if (event.type === 'openFile') openFile(event.path);
  if (event.type === 'command' && useDialogs.getState().dialogs.length === 0) runCommandById(event.command);
  if (event.type === 'closeRequested') closeWindow();
}

function describeWindow(): void {
  const session = useSession.getState();
  const state = { name: nameOf(session), path: session.path, unsaved: isUnsaved(session) };
  document.title = `${state.unsaved ? '• ' : ''}${state.name} – Tilesong`;
  bridge.call('describeWindow', state);
}

function followNativeMenus(): void {
  let described = '';
  let isDue = false;
  const describe = (): void => {
    isDue = false;
    const menus = describeMenus();
    if (JSON.stringify(menus) !== described) bridge.call('describeMenus', { menus });
    described = JSON.stringify(menus);
  };
  describe();
  onCommandState(() => {
    if (!isDue) window.setTimeout(describe, MENU_DELAY_MILLISECONDS);
    isDue = true;
  });
}

function followDocument(): void {
  let stopKind: (() => void) | undefined;
  const restartKind = (): void => {
    stopKind?.();
    stopKind = currentKind().start();
  };
  const dropLostSelection = (): void => select(selection());
  watch(useSession, ({ opening }) => [opening], restartKind);
  watch(useSession, () => [presentPieces().length], dropLostSelection);
  watch(useSession, (session) => [nameOf(session), session.path, isUnsaved(session)], describeWindow);
}

async function openFirst({ recoverable, file }: Welcome): Promise<void> {
  if (await offerRecovery(recoverable)) return;
  if (file !== null) await openFile(file);
  else if (useSession.getState().opening === 0) await openDemo();
}

/** Resolves as soon as the window can be drawn; the first document goes on opening. */
export async function startShell(): Promise<void> {
  const welcome = await ask('welcome', {});
  const { folder, settings, recentFiles } = welcome;
  useEnvironment.setState({ folder, settings, recentFiles });
  followTheme();
  followSong();
  followDocument();
  followTraining();
  keepUnsavedWork();
  listenToKeyboard();
  bridge.onEvent(onEvent);
  if (folder === null) followNativeMenus();
  else window.addEventListener('beforeunload', (event) => isUnsaved(useSession.getState()) && event.preventDefault());
  openFirst(welcome);
}
