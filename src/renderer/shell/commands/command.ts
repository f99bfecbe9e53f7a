import type { LucideIcon } from 'lucide-react';
import { reportFailure } from '../notices.ts';

export const MENUS = ['File', 'Edit', 'Level', 'Song', 'Tools', 'Models', 'View'] as const;

/** One entry gives the menu item, the shortcut, the palette's row and any button. */
export interface Command {
  readonly id: string;
  readonly label: string | (() => string);
  /** Without one, it is still in the palette and on its keys. */
  readonly menu?: (typeof MENUS)[number];
  /** Neighbours in a menu that share a group stand between the same separators. */
  readonly group?: string;
  readonly submenu?: string;
  /** Such as `Mod+Shift+S`. Of enabled commands that share a key, the first in the table gets it. */
  readonly keys?: readonly string[];
  readonly icon?: LucideIcon;
  enabled?(): boolean;
  checked?(): boolean;
  run(): unknown;
}

/** Puts commands together in one group of one menu. */
export function inMenu(menu: Command['menu'], group: string, commands: readonly Command[]): Command[] {
  return commands.map((command) => ({ menu, group, ...command }));
}

export const labelOf = ({ label }: Command): string => (typeof label === 'string' ? label : label());
export const isEnabled = (command: Command): boolean => command.enabled?.() ?? true;

export async function runCommand(command: Command): Promise<void> {
  if (!isEnabled(command)) return;
  const failure = `${labelOf(command).replace('…', '')} failed`;
  try {
    await command.run();
  } catch (error) {
    reportFailure(failure, error);
  }
}
