import { existsSync } from 'node:fs';
import { type BrowserWindow, dialog } from 'electron';
import type { FileChoice } from '../../../shared/api.ts';
import { extensionOf } from '../../../shared/formats/file-names.ts';

export async function chooseFile(window: BrowserWindow, choice: FileChoice): Promise<string | null> {
  const filters = choice.filters.map(({ name, extensions }) => ({ name, extensions: [...extensions] }));
  const options = { title: choice.title, defaultPath: choice.suggested, filters };
  if (choice.purpose !== 'save') {
    const { filePaths } = await dialog.showOpenDialog(window, {
      ...options,
      properties: choice.purpose === 'open' ? ['openFile'] : ['openDirectory', 'createDirectory'],
    });
    return filePaths[0] ?? null;
  }
  let { defaultPath } = options;
  for (;;) {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      ...options,
      defaultPath,
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled || !filePath) return null;
    if (filters.length === 0 || filters.some(({ extensions }) => extensions.includes(extensionOf(filePath))))
      return filePath;
    // Linux's dialogs add no extension. If ours makes it the name of another file, the user must be asked about that one.
    defaultPath = `${filePath}.${filters[0].extensions[0]}`;
    if (!existsSync(defaultPath)) return defaultPath;
  }
}

export async function askToReopen(window: BrowserWindow): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: 'The window has stopped.',
    detail: 'Unsaved work was copied aside, and is offered when the window next opens.',
    buttons: ['Reopen', 'Quit'],
    cancelId: 1,
  });
  return response === 0;
}
