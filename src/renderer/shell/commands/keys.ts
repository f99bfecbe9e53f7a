const IS_MAC = /Mac/.test(navigator.platform);

const KEY_LABELS: Readonly<Record<string, string>> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
  Delete: 'Del',
  ...(IS_MAC ? { Mod: '⌘', Shift: '⇧', Alt: '⌥' } : { Mod: 'Ctrl' }),
};

export function keyLabel(shortcut: string): string {
  return shortcut
    .split('+')
    .map((key) => KEY_LABELS[key] ?? key)
    .join(IS_MAC ? '' : '+');
}

function keyName({ key, code }: KeyboardEvent): string {
  if (key === ' ') return 'Space';
  if (key === '+') return 'Plus';
  if (key.length > 1 || /^[!-~]$/.test(key)) return key.length > 1 ? key : key.toUpperCase();
  // With Option, or a layout that is not Latin, only the key's place tells its letter.
  return code.replace(/^(Key|Digit)/, '');
}

/** The shortcut that a key press stands for, written as in the command table. */
export function shortcutOf(event: KeyboardEvent): string {
  const name = keyName(event);
  // Some layouts need Shift to type a digit or a sign at all.
  const shift = event.shiftKey && /^[A-Z]/.test(name) && name !== 'Plus';
  const modifiers = [(IS_MAC ? event.metaKey : event.ctrlKey) && 'Mod', event.altKey && 'Alt', shift && 'Shift'];
  return [...modifiers.filter(Boolean), name].join('+');
}
