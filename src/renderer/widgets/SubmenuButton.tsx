import { ChevronDown } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';
import type { MenuItem } from '../../shared/api.ts';
import { allCommands, menuItemOf } from '../shell/commands/table.ts';
import { focusEditor, MenuItems } from './MenuItems.tsx';

/** A button that drops down one submenu of the command table. */
export function SubmenuButton({
  submenu,
  children,
}: {
  readonly submenu: string;
  readonly children: ReactNode;
}): ReactNode {
  const items = (): MenuItem[] =>
    allCommands()
      .filter((command) => command.submenu === submenu)
      .map((command) => menuItemOf({ ...command, submenu: undefined }));
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger className="plain">
        {children} <ChevronDown className="muted" />
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" align="end" sideOffset={4} onCloseAutoFocus={focusEditor}>
          <MenuItems parts={DropdownMenu} items={items} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
