import { Search } from 'lucide-react';
import type { Menu, MenuItem } from '../../../shared/api.ts';
import { songCommands } from '../../song/song-commands.ts';
import { trainingCommands } from '../../training/commands.ts';
import { alternativesCommands } from '../alternatives/commands.ts';
import { showPalette } from '../dialogs/palette.tsx';
import { currentKind } from '../kinds.ts';
import { type Command, inMenu, isEnabled, labelOf, MENUS, runCommand } from './command.ts';
import { editCommands, escapeCommands, pieceCommands, themeCommands } from './document-commands.ts';
import { fileCommands } from './file-commands.ts';

const paletteCommands = inMenu('View', 'palette', [
  {
    id: 'view.palette',
    label: 'Commands…',
    keys: ['Mod+K', 'Mod+Shift+P', 'F1'],
    icon: Search,
    run: () => showPalette(allCommands().filter(({ id }) => id !== 'view.palette')),
  },
]);

/** The one command table: the shell's own commands around those of the open kind of document. */
export function allCommands(): Command[] {
  const kind = currentKind();
  return [
    ...fileCommands(),
    ...editCommands,
    ...(kind.alternatives ? alternativesCommands : []),
    ...pieceCommands(kind.pieceNoun),
    ...(kind.song ? songCommands : []),
    ...kind.commands,
    ...trainingCommands(),
    ...escapeCommands,
    ...themeCommands,
    ...paletteCommands,
  ];
}

export function findCommand(id: string): Command | undefined {
  return allCommands().find((command) => command.id === id);
}

export function runCommandById(id: string): void {
  const command = findCommand(id);
  if (command) runCommand(command);
}

export function menuItemOf(command: Command): MenuItem {
  const { id, keys, group = '', submenu } = command;
  const state = { label: labelOf(command), enabled: isEnabled(command), checked: command.checked?.() };
  return { command: id, shortcut: keys?.[0], group, submenu, ...state };
}

/** The menus as data, which the page and a native menu bar draw alike. */
export function describeMenus(): Menu[] {
  const commands = allCommands();
  return MENUS.map((label) => ({ label, items: commands.filter(({ menu }) => menu === label).map(menuItemOf) })).filter(
    ({ items }) => items.length > 0,
  );
}
