import { Lock, LockOpen, Redo2, RefreshCw, Sparkles, Undo2 } from 'lucide-react';
import { deriveSeed } from '../../../shared/random.ts';
import { capitalised } from '../../../shared/words.ts';
import { changeSettings, useEnvironment } from '../environment.ts';
import { currentKind } from '../kinds.ts';
import { presentPieces, select, selection, stepSelection, unlockedSelection } from '../selection.ts';
import { edit, presentDocument, travel, useSession } from '../session.ts';
import { cancelTasks, useTasks } from '../tasks.ts';
import { type Command, inMenu } from './command.ts';

let seedsGiven = 0;

/** Differs on each call, so that asking again after an undo gives something new. */
export function nextSeed(): number {
  return deriveSeed(presentDocument().seed, seedsGiven++) % 1_000_000;
}

function travelCommand(direction: 'undo' | 'redo', rest: Pick<Command, 'keys' | 'icon'>): Command {
  const step = () => useSession.getState().history[direction === 'undo' ? 'past' : 'future'].at(-1);
  return {
    id: `edit.${direction}`,
    label: () => `${capitalised(direction)} ${step()?.label ?? ''}`.trim(),
    enabled: () => step() !== undefined,
    run: () => travel(direction),
    ...rest,
  };
}

export const editCommands = inMenu('Edit', 'history', [
  travelCommand('undo', { keys: ['Mod+Z'], icon: Undo2 }),
  travelCommand('redo', { keys: ['Mod+Shift+Z', 'Mod+Y'], icon: Redo2 }),
]);

export function setLocks(indices: readonly number[], locked: boolean): void {
  edit(locked ? 'lock' : 'unlock', (document) => currentKind().withLocks(document, indices, locked));
}

/** The verbs that the pieces of every kind of document share. */
export function pieceCommands(noun: string): Command[] {
  const hasUnlocked = (): boolean => unlockedSelection().length > 0;
  const step = (id: string, label: string, key: string, by: 1 | -1, extend: boolean): Command => ({
    id: `piece.${id}`,
    label: `${label} ${noun}`,
    submenu: 'Select',
    keys: [key],
    run: () => stepSelection(by, extend),
  });
  return [
    ...inMenu('Level', 'generate', [
      {
        id: 'generate',
        label: 'Generate',
        keys: ['Mod+G'],
        icon: Sparkles,
        run: () => currentKind().generate(nextSeed()),
      },
      {
        id: 'piece.regenerate',
        label: 'Regenerate selection',
        keys: ['R'],
        icon: RefreshCw,
        enabled: hasUnlocked,
        run: () => currentKind().regenerate(unlockedSelection(), nextSeed()),
      },
    ]),
    ...inMenu('Level', 'lock', [
      {
        id: 'piece.lock',
        label: 'Lock',
        keys: ['L'],
        icon: Lock,
        enabled: hasUnlocked,
        run: () => setLocks(selection(), true),
      },
      {
        id: 'piece.unlock',
        label: 'Unlock',
        keys: ['L'],
        icon: LockOpen,
        enabled: () => unlockedSelection().length < selection().length,
        run: () => setLocks(selection(), false),
      },
      {
        id: 'piece.all',
        label: `All ${noun}s`,
        submenu: 'Select',
        keys: ['Mod+A'],
        run: () => select([...presentPieces().keys()]),
      },
      step('next', 'Next', 'PageDown', 1, false),
      step('previous', 'Previous', 'PageUp', -1, false),
      step('addNext', 'Also the next', 'Shift+PageDown', 1, true),
      step('addPrevious', 'Also the previous', 'Shift+PageUp', -1, true),
    ]),
  ];
}

export const escapeCommands: Command[] = [
  {
    id: 'task.cancel',
    label: 'Cancel the work in hand',
    keys: ['Escape'],
    enabled: () => useTasks.getState().tasks.length > 0,
    run: () => cancelTasks(),
  },
  {
    id: 'piece.none',
    label: 'Select nothing',
    keys: ['Escape'],
    enabled: () => selection().length > 0,
    run: () => select([]),
  },
];

export const themeCommands = inMenu(
  'View',
  'theme',
  (['system', 'light', 'dark'] as const).map((theme) => ({
    id: `view.theme.${theme}`,
    label: capitalised(theme),
    submenu: 'Theme',
    checked: () => useEnvironment.getState().settings.theme === theme,
    run: () => changeSettings({ theme }),
  })),
);
