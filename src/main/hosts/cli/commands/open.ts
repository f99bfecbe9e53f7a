import { stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../../../../shared/errors.ts';
import { fileError } from '../../../files/user-files.ts';
import { example, jsonOption, wholeNumberBetween } from '../options.ts';
import { printJson, printNote } from '../output.ts';

interface OpenOptions {
  readonly browser?: boolean;
  readonly port?: number;
  readonly open: boolean;
  readonly json?: boolean;
}

/** What the user gave us: a file and the folder around it, or just a folder. */
async function placeOf(given = '.'): Promise<{ folder: string; file?: string }> {
  const stats = await stat(given).catch((error: unknown) => {
    // Being the default command, this is also where a mistyped command ends up.
    throw /^\w+$/.test(given) ? new InputError(`${given}: no such command or file`) : fileError(given, error);
  });
  const path = resolve(given);
  return stats.isDirectory() ? { folder: path } : { folder: dirname(path), file: path };
}

async function serveBrowser(place: { folder: string; file?: string }, options: OpenOptions): Promise<void> {
  const { startBrowserHost } = await import('../../browser/browser-host.ts');
  const { defaultDataFolder } = await import('../../../files/data-folder.ts');
  const host = await startBrowserHost({ ...place, dataFolder: defaultDataFolder(), port: options.port ?? 0 });
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => host.close());
  if (options.json) printJson({ address: host.address });
  else process.stdout.write(`${host.address}\n`);
  printNote(`Tilesong is running at that address, with the files in ${place.folder}. Press Ctrl+C to stop it.`);
  if (!options.open) return;
  const { default: openInBrowser } = await import('open');
  await openInBrowser(host.address).catch(() => printNote('No browser could be started; open the address yourself.'));
}

async function openStudio(given: string | undefined, options: OpenOptions): Promise<void> {
  const place = await placeOf(given);
  const wantsAddress = options.browser || options.port !== undefined || !options.open || options.json;
  if (!wantsAddress) {
    const { installedElectronFolder, launchElectron } = await import('../launch-electron.ts');
    const patience = { downloadMilliseconds: 15_000, windowMilliseconds: 30_000 };
    const obstacle = await launchElectron({
      ...place,
      electronFolder: installedElectronFolder(),
      env: process.env,
      patience,
    });
    if (obstacle === undefined) return;
    printNote(`Electron cannot start (${obstacle}), so the studio opens in your browser.`);
  }
  await serveBrowser(place, options);
}

export function addOpenCommand(program: Command): void {
  program
    .command('open', { isDefault: true })
    .description('open the studio (the default command)')
    .argument('[file]', 'a project, a song or a level to open, or a folder to work in')
    .option('--browser', 'serve the studio to a web browser on this machine')
    .option('--port <n>', 'the port to serve it on (default: any free one)', wholeNumberBetween(0, 65_535))
    .option('--no-open', 'print the address without starting a browser')
    .addOption(jsonOption())
    .addHelpText('after', example('open cave.tilesong --browser'))
    .action(openStudio);
}
