import { Boxes, GraduationCap } from 'lucide-react';
import { type Command, inMenu } from '../shell/commands/command.ts';
import { presentDocument } from '../shell/session.ts';
import { useRun } from './run.ts';
import { setPack, useShelf } from './shelf.ts';
import { showTraining } from './views/TrainView.tsx';

function packCommand(pack: string | undefined, index: number): Command {
  return {
    id: `models.use.${index}`,
    label: pack === undefined ? 'Use the models that ship' : `Use ${pack}`,
    checked: () => presentDocument().pack === pack,
    run: () => setPack(pack),
  };
}

export function trainingCommands(): Command[] {
  const usable = useShelf.getState().packs.filter(({ fault }) => fault === undefined);
  return [
    ...inMenu('Models', 'train', [
      {
        id: 'models.train',
        label: () => (useRun.getState().run ? 'Show the training…' : 'Learn from my levels…'),
        keys: ['Mod+Shift+L'],
        icon: GraduationCap,
        run: () => showTraining('train'),
      },
      { id: 'models.packs', label: 'Packs…', icon: Boxes, run: () => showTraining('packs') },
    ]),
    ...inMenu('Models', 'use', [undefined, ...usable.map(({ name }) => name)].map(packCommand)),
  ];
}
