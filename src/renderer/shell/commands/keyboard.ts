import { useDialogs } from '../dialogs/dialogs.ts';
import { currentKind } from '../kinds.ts';
import { reportFailure } from '../notices.ts';
import { isEnabled, runCommand } from './command.ts';
import { shortcutOf } from './keys.ts';
import { allCommands } from './table.ts';

const within = ({ target }: Event, selector: string): boolean =>
  target instanceof Element && !!target.closest(selector);

const isForPage = (event: Event): boolean =>
  !event.defaultPrevented && useDialogs.getState().dialogs.length === 0 && !within(event, '[role=menu]');

function onKey(event: KeyboardEvent): void {
  if (!isForPage(event)) return;
  const shortcut = shortcutOf(event);
  const isTyping = within(event, 'input, textarea') && !/^Mod\+(Shift\+)?[EGKOS]$/.test(shortcut);
  const pressesButton = within(event, 'button') && ['Space', 'Enter'].includes(shortcut);
  // Left alone, this key brings a paste event, which needs no permission to read the clipboard.
  if (isTyping || pressesButton || shortcut === 'Mod+V') return;
  const commands = allCommands().filter(({ keys }) => keys?.includes(shortcut));
  if (commands.length > 0) event.preventDefault();
  const command = commands.find(isEnabled);
  if (command) runCommand(command);
}

function onPaste(event: ClipboardEvent): void {
  if (!isForPage(event) || within(event, 'input, textarea')) return;
  try {
    currentKind().paste?.(event.clipboardData?.getData('text/plain') ?? '');
  } catch (error) {
    reportFailure('Paste failed', error);
  }
}

export function listenToKeyboard(): void {
  window.addEventListener('keydown', onKey);
  window.addEventListener('paste', onPaste);
}
