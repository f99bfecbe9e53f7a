import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { builtFile } from '../../src/main/files/locations.ts';

/** Runs `tilesong open` in `home/work`, with `home/data` as its data folder. Starting it again finds both as they were. */
export async function startStudio(home, file) {
  const folder = join(home, 'work');
  mkdirSync(folder, { recursive: true });
  const child = spawn(process.execPath, [builtFile('cli.js'), ...(file ? [file] : []), '--browser', '--no-open'], {
    cwd: folder,
    env: { ...process.env, TILESONG_DATA: join(home, 'data') },
  });
  let complaints = '';
  child.stderr.on('data', (text) => {
    complaints += text;
  });
  const ended = once(child, 'close');
  const [address] = await Promise.race([once(createInterface(child.stdout), 'line'), ended]);
  if (typeof address !== 'string') throw new Error(`tilesong open ended with ${address}: ${complaints}`);
  const stop = (signal = 'SIGTERM') => {
    child.kill(signal);
    return ended;
  };
  return { address, folder, stop };
}
