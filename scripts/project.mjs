import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a program in the project's folder and ends this process with its status if it fails. */
export function run(program, args, options = {}) {
  const { status } = spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options });
  if (status !== 0) process.exit(status ?? 1);
}

/** The time of the latest change to a file, or to anything in a folder; 0 if there is none. */
function changedAt(path) {
  const absolute = join(root, path);
  if (!existsSync(absolute)) return 0;
  const stats = statSync(absolute);
  if (!stats.isDirectory()) return stats.mtimeMs;
  return Math.max(stats.mtimeMs, ...readdirSync(absolute).map((name) => changedAt(join(path, name))));
}

/** Installs and builds whatever is missing or stale. Prints to standard error, which keeps `--json` output clean. */
export function makeReady() {
  const quiet = { stdio: ['ignore', 2, 2] };
  if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
    run('npm', ['install', '--include=dev'], { ...quiet, shell: process.platform === 'win32' });
  }
  if (changedAt('dist/.built') < Math.max(...['src', 'assets', 'package.json'].map(changedAt))) {
    run(process.execPath, ['scripts/build.mjs'], quiet);
  }
}
