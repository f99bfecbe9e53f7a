import { Download, FilePlus, FolderOpen, Save } from 'lucide-react';
import { fileNameOf } from '../../../shared/formats/file-names.ts';
import { useEnvironment } from '../environment.ts';
import { changeTileMapping, chooseAndOpen, newDocument, openDemo, openFile } from '../files/opening.ts';
import { exportAs, save, saveAs } from '../files/saving.ts';
import { allKinds, currentKind } from '../kinds.ts';
import { type Command, inMenu } from './command.ts';

export function fileCommands(): Command[] {
  return [
    ...inMenu('File', 'open', [
      ...allKinds().map((kind, index) => ({
        id: `file.new.${index}`,
        label: `New ${kind.title}`,
        icon: FilePlus,
        keys: index === 0 ? ['Alt+N', 'Mod+N'] : undefined,
        run: () => newDocument(kind),
      })),
      ...allKinds().flatMap(({ starters = [] }) => starters),
      { id: 'file.open', label: 'Open…', keys: ['Mod+O'], icon: FolderOpen, run: chooseAndOpen },
      ...useEnvironment.getState().recentFiles.map((path, index, all) => ({
        id: `file.recent.${index}`,
        label: all.filter((other) => fileNameOf(other) === fileNameOf(path)).length > 1 ? path : fileNameOf(path),
        submenu: 'Open recent',
        run: () => openFile(path),
      })),
      { id: 'file.demo', label: 'Open the demo', run: openDemo },
      { id: 'file.remap', label: 'Change tile mapping…', run: changeTileMapping },
    ]),
    ...inMenu('File', 'save', [
      { id: 'file.save', label: 'Save', keys: ['Mod+S'], icon: Save, run: save },
      { id: 'file.saveAs', label: 'Save as…', keys: ['Mod+Shift+S'], run: saveAs },
      ...currentKind().formats.map((format, index) => ({
        id: `file.export.${format.id}`,
        label: `${format.title}…`,
        submenu: 'Export',
        icon: Download,
        keys: index === 0 ? ['Mod+E'] : undefined,
        run: () => exportAs(format),
      })),
    ]),
  ];
}
