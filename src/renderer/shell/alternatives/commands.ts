import { Blend, Dices, LayoutGrid, ScanSearch, X } from 'lucide-react';
import type { Command } from '../commands/command.ts';
import { nextSeed } from '../commands/document-commands.ts';
import { presentPieces, selection, unlockedSelection } from '../selection.ts';
import { useTasks } from '../tasks.ts';
import { closeAlternatives, searchAround, showAlternatives, toggleMorphEnd } from './search.ts';
import { currentSource, useAlternatives } from './state.ts';

const isOpen = (): boolean => useAlternatives.getState().isOpen;
const isPointing = (): boolean => useAlternatives.getState().pointed !== null;

function canVary(): boolean {
  if (useTasks.getState().tasks.some(({ slot }) => slot === 'document')) return false;
  return selection().length > 0 ? unlockedSelection().length > 0 : presentPieces().some(({ locked }) => !locked);
}

export const alternativesCommands: readonly Command[] = [
  {
    id: 'alternatives.show',
    label: 'Show alternatives',
    menu: 'Level',
    group: 'generate',
    keys: ['A'],
    icon: LayoutGrid,
    enabled: canVary,
    run: () => showAlternatives(nextSeed()),
  },
  {
    id: 'alternatives.again',
    label: 'Find other alternatives',
    keys: ['A'],
    icon: Dices,
    enabled: () => isOpen() && canVary(),
    run: () => showAlternatives(nextSeed()),
  },
  {
    id: 'alternatives.around',
    label: 'More like this',
    keys: ['M'],
    icon: ScanSearch,
    enabled: isPointing,
    run: () => searchAround(useAlternatives.getState().pointed),
  },
  {
    id: 'alternatives.morph',
    label: 'Morph with another',
    keys: ['Shift+M'],
    icon: Blend,
    enabled: () => isPointing() && currentSource().morph !== undefined,
    run: () => toggleMorphEnd(useAlternatives.getState().pointed),
  },
  {
    id: 'alternatives.close',
    label: 'Close the alternatives',
    keys: ['Escape'],
    icon: X,
    enabled: isOpen,
    run: closeAlternatives,
  },
];
