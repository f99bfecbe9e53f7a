import type { MenuItemConstructorOptions } from 'electron';
import type { Menu, MenuItem } from '../../../shared/api.ts';

type Template = MenuItemConstructorOptions[];

// On macOS these keys reach a text field only by way of the menu.
const EDITING_KEYS = {
  'Mod+Z': 'undo',
  'Mod+Shift+Z': 'redo',
  'Mod+X': 'cut',
  'Mod+C': 'copy',
  'Mod+V': 'paste',
  'Mod+A': 'selectAll',
} as const;
type Editing = (typeof EDITING_KEYS)[keyof typeof EDITING_KEYS];

export interface MenuActions {
  run(command: string): void;
  /** Does what the key does in a text field. */
  edit(action: Editing): void;
}

/** A lone ampersand would mark the next letter as the item's key. */
const labelOf = (text: string): string => text.replaceAll('&', '&&');

function itemOf(
  { command, label, shortcut, enabled, checked }: MenuItem,
  actions: MenuActions,
  isMac: boolean,
): Template[number] {
  const editing = isMac ? Object.entries(EDITING_KEYS).find(([keys]) => keys === shortcut)?.[1] : undefined;
  // The page handles the keys, so the menu only shows them. macOS cannot, and would take plain keys from text fields.
  const shown = isMac && !shortcut?.startsWith('Mod+') ? undefined : shortcut;
  return {
    label: labelOf(label),
    type: checked === undefined ? 'normal' : 'checkbox',
    checked,
    enabled: enabled || editing !== undefined,
    accelerator: shown?.replace('Mod', 'CmdOrCtrl').replace('Arrow', ''),
    registerAccelerator: false,
    click(item, _, { triggeredByAccelerator }) {
      // Electron has ticked it already, but that is for the page to decide.
      if (checked !== undefined) item.checked = checked;
      if (editing && triggeredByAccelerator) actions.edit(editing);
      else if (enabled) actions.run(command);
    },
  };
}

function itemsOf(items: readonly MenuItem[], actions: MenuActions, isMac: boolean): Template {
  const shown = items.filter(
    (item) => item.submenu === undefined || item === items.find(({ submenu }) => submenu === item.submenu),
  );
  return shown.flatMap((item, index): Template => {
    const separator: Template = index > 0 && shown[index - 1].group !== item.group ? [{ type: 'separator' }] : [];
    if (item.submenu === undefined) return [...separator, itemOf(item, actions, isMac)];
    const inside = items
      .filter(({ submenu }) => submenu === item.submenu)
      .map((each) => ({ ...each, submenu: undefined }));
    return [...separator, { label: labelOf(item.submenu), submenu: itemsOf(inside, actions, isMac) }];
  });
}

/** The page's menus, with what each system's users expect around them. */
export function menuTemplate(menus: readonly Menu[], actions: MenuActions, platform: NodeJS.Platform): Template {
  const isMac = platform === 'darwin';
  const additions: Record<string, Template> = {
    File: [{ type: 'separator' }, { role: isMac ? 'close' : 'quit' }],
    View: [{ type: 'separator' }, { role: 'togglefullscreen' }],
  };
  const own = menus.map(({ label, items }) => ({
    label: labelOf(label),
    submenu: [...itemsOf(items, actions, isMac), ...(Object.hasOwn(additions, label) ? additions[label] : [])],
  }));
  return isMac
    ? [{ role: 'appMenu' }, ...own, { role: 'windowMenu' }]
    : [...own, { role: 'help', submenu: [{ role: 'about' }] }];
}
