import type { LucideIcon } from 'lucide-react';
import { type ReactNode, useSyncExternalStore } from 'react';
import { runCommand } from '../shell/commands/command.ts';
import { findCommand, menuItemOf } from '../shell/commands/table.ts';
import { onCommandState } from '../shell/stores.ts';
import { keepFocus, Tip } from './Tip.tsx';

interface CommandButtonProps {
  readonly id: string;
  /** `true` shows the command's own label. Without text the button is an icon. */
  readonly text?: string | true;
  readonly look?: 'quiet' | 'plain' | 'primary' | 'link';
  readonly icon?: LucideIcon;
}

/** A button for an entry of the command table. It is absent if the open kind of document has no such command. */
export function CommandButton({ id, text, look = 'quiet', icon }: CommandButtonProps): ReactNode {
  const command = findCommand(id);
  useSyncExternalStore(onCommandState, () => command && JSON.stringify(menuItemOf(command)));
  if (!command) return null;
  const { label, enabled, checked, shortcut } = menuItemOf(command);
  const Icon = look === 'link' ? undefined : (icon ?? command.icon);
  return (
    <Tip text={label} shortcut={shortcut}>
      <button
        type="button"
        className={text ? look : `${look} icon`}
        aria-label={text ? undefined : label}
        aria-pressed={checked}
        disabled={!enabled}
        onMouseDown={keepFocus}
        onClick={() => runCommand(command)}
      >
        {Icon && <Icon />}
        {text && <span>{text === true ? label : text}</span>}
      </button>
    </Tip>
  );
}
