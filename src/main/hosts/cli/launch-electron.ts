import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { shippedFile } from '../../files/locations.ts';
import { READY_LINE } from '../electron/channels.ts';
import { clearProgress, showProgress } from './output.ts';

export interface Launch {
  readonly folder: string;
  readonly file?: string;
  /** The folder of the `electron` package. Requiring it would start a download that nothing can cut short. */
  readonly electronFolder: string | undefined;
  readonly env: NodeJS.ProcessEnv;
  /** How long to wait for the download, and then for the window. */
  readonly patience: { readonly downloadMilliseconds: number; readonly windowMilliseconds: number };
}

export function installedElectronFolder(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

function binaryOf({ electronFolder, env }: Launch): string | undefined {
  const pathFile = electronFolder && join(electronFolder, 'path.txt');
  const name = pathFile && existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron';
  const folder = env.ELECTRON_OVERRIDE_DIST_PATH || (electronFolder && join(electronFolder, 'dist'));
  return folder && existsSync(join(folder, name)) ? join(folder, name) : undefined;
}

/** A slow download goes on behind the browser, to be ready next time. */
function download(electronFolder: string, { env, patience }: Launch): Promise<string> {
  showProgress('Downloading Electron…');
  const installer = spawn(process.execPath, [join(electronFolder, 'install.js')], { env, stdio: 'ignore' });
  installer.unref();
  return new Promise<string>((resolve) => {
    const timer = setTimeout(() => resolve('it is still downloading'), patience.downloadMilliseconds);
    const settle = (): void => {
      clearTimeout(timer);
      resolve('it could not be downloaded');
    };
    installer.on('error', settle).on('exit', settle);
  }).finally(clearProgress);
}

function run(binary: string, { folder, file, env, patience }: Launch): Promise<string | undefined> {
  // Editors built on Electron leave this set in their terminals, and it would turn ours into plain Node.
  const { ELECTRON_RUN_AS_NODE: _, ...appEnv } = env;
  const app = spawn(binary, [shippedFile(), ...(file ? [file] : [])], {
    cwd: folder,
    env: appEnv,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  return new Promise((resolve) => {
    let [output, errors] = ['', ''];
    const settle = (obstacle?: string): void => {
      clearTimeout(timer);
      resolve(obstacle);
    };
    const timer = setTimeout(() => {
      app.kill('SIGKILL');
      settle('its window did not appear');
    }, patience.windowMilliseconds);
    app.stdout.on('data', (data) => {
      output = (output + data).slice(-4096);
      if (output.includes(READY_LINE)) settle();
    });
    app.stderr.on('data', (data) => {
      errors = (errors + data).slice(-4096);
    });
    app.on('error', (error) => settle(error.message));
    // A clean end before that line means that a running Tilesong has taken over.
    app.on('close', (status, signal) =>
      settle(
        status === 0
          ? undefined
          : errors.trim().split('\n').at(-1)?.slice(0, 200) || `it ended with ${signal ?? status}`,
      ),
    );
  });
}

/** Starts the desktop app. Gives what stood in its way, or undefined once its window is up. */
export async function launchElectron(launch: Launch): Promise<string | undefined> {
  const { env, electronFolder } = launch;
  if (process.platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY) return 'there is no display';
  let obstacle = 'it is not installed';
  if (!binaryOf(launch) && electronFolder && !env.ELECTRON_OVERRIDE_DIST_PATH && !env.ELECTRON_SKIP_BINARY_DOWNLOAD) {
    obstacle = await download(electronFolder, launch);
  }
  const binary = binaryOf(launch);
  return binary ? run(binary, launch) : obstacle;
}
