import { execFile } from 'node:child_process';
import { builtFile } from '../../src/main/files/locations.ts';

/** Runs the built command line as a user would. */
export function tilesong(args, options = {}) {
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      [builtFile('cli.js'), ...args],
      { maxBuffer: 2 ** 28, ...options },
      (error, stdout, stderr) => resolve({ status: error ? error.code : 0, stdout, stderr }),
    );
  });
}

/** Runs a command with `--json` and returns what it printed; throws if it failed. */
export async function tilesongJson(args, options) {
  const { status, stdout, stderr } = await tilesong([...args, '--json'], options);
  if (status !== 0) throw new Error(`tilesong ${args.join(' ')} ended with ${status}: ${stderr}`);
  return JSON.parse(stdout);
}
