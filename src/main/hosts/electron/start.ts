import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app } from 'electron';
import { z } from 'zod';
import { defaultDataFolder } from '../../files/data-folder.ts';
import { Studio } from '../../studio/studio.ts';
import { confineContents, servePage } from './security.ts';
import { StudioWindow } from './studio-window.ts';

const handOverSchema = z.object({ file: z.string().optional() });

/** Run from a checkout, the first argument is the app itself. Linux's launchers pass URLs. */
function fileAmong(argv: readonly string[]): string | undefined {
  const given = argv.slice(1).filter((argument) => !argument.startsWith('-'))[app.isPackaged ? 0 : 1];
  if (given === undefined) return undefined;
  return given.startsWith('file:///') ? fileURLToPath(given) : resolve(given);
}

export async function startElectronHost(argv: readonly string[]): Promise<void> {
  const dataFolder = defaultDataFolder();
  app.setPath('userData', join(dataFolder, 'electron'));
  let file = fileAmong(argv);
  // The running instance would get these arguments reordered, and relative to another folder.
  if (!app.requestSingleInstanceLock({ file })) return app.quit();

  let window: StudioWindow | undefined;
  const open = (path: string | undefined): void => {
    if (window) window.show(path);
    else file = path ?? file;
  };
  app.on('second-instance', (_event, _argv, _folder, handOver) => open(handOverSchema.safeParse(handOver).data?.file));
  // macOS may send this before the app is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open(path);
  });
  // The window quits the app itself, once its work has been put away.
  app.on('window-all-closed', () => undefined);
  confineContents();

  await app.whenReady();
  servePage();
  window = new StudioWindow(new Studio({ dataFolder }), file);
}
