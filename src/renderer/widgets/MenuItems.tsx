import { Check, ChevronRight } from 'lucide-react';
import type { ContextMenu, DropdownMenu, Menubar } from 'radix-ui';
import { Fragment, type ReactNode } from 'react';
import type { MenuItem } from '../../shared/api.ts';
import { keyLabel } from '../shell/commands/keys.ts';
import { findCommand, runCommandById } from '../shell/commands/table.ts';

interface MenuItemsProps {
  /** The family of Radix parts that the menu is made of. */
  readonly parts: typeof Menubar | typeof DropdownMenu | typeof ContextMenu;
  /** Called as the menu opens, so that it shows the commands as they are then. */
  items(): readonly MenuItem[];
}

function Row({ parts, item }: Pick<MenuItemsProps, 'parts'> & { readonly item: MenuItem }): ReactNode {
  const { command, label, enabled, checked, shortcut, submenu } = item;
  const Icon = checked ? Check : checked === undefined && !submenu && findCommand(command)?.icon;
  const Item = checked === undefined ? parts.Item : parts.CheckboxItem;
  // After the menu has closed and given the focus back, so that a dialog can take it.
  const run = (): unknown => window.setTimeout(() => runCommandById(command));
  return (
    <Item className="menu-item" disabled={!enabled} onSelect={run} {...(checked !== undefined && { checked })}>
      <span className="menu-mark">{Icon && <Icon />}</span>
      {label}
      {shortcut && <kbd aria-hidden>{keyLabel(shortcut)}</kbd>}
    </Item>
  );
}

export function MenuItems({ parts, items }: MenuItemsProps): ReactNode {
  const all = items();
  const rows = all.filter(
    ({ submenu }, index) => !submenu || all.findIndex((item) => item.submenu === submenu) === index,
  );
  return rows.map((row, index) => (
    <Fragment key={row.command}>
      {index > 0 && rows[index - 1].group !== row.group && <parts.Separator className="menu-separator" />}
      {row.submenu ? (
        <parts.Sub>
          <parts.SubTrigger className="menu-item">
            <span className="menu-mark" />
            {row.submenu}
            <ChevronRight className="apart" />
          </parts.SubTrigger>
          <parts.Portal>
            <parts.SubContent className="menu" alignOffset={-5}>
              {all.map((item) => item.submenu === row.submenu && <Row key={item.command} parts={parts} item={item} />)}
            </parts.SubContent>
          </parts.Portal>
        </parts.Sub>
      ) : (
        <Row parts={parts} item={row} />
      )}
    </Fragment>
  ));
}

/** For `onCloseAutoFocus`: were the focus left on the menu's button, Space would open it again and not play. */
export function focusEditor(event: Event): void {
  event.preventDefault();
  if (document.activeElement === document.body) document.querySelector<HTMLElement>('[role=application]')?.focus();
}
