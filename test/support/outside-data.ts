import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { shippedFile } from '../../src/main/files/locations.ts';

/** A path in the folder of corpus and reference data beside the checkout. */
export const sharedPath = (...path) => shippedFile('..', 'shared', ...path);

/** The full path of a program on PATH, or undefined. */
export const programPath = (name) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

/** The files of an installed Debian package that match a pattern. */
export function debianFiles(packageName, pattern) {
  try {
    const listing = execFileSync('dpkg', ['-L', packageName], {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    return listing
      .split('\n')
      .filter((path) => pattern.test(path))
      .sort();
  } catch {
    return [];
  }
}

/** `describe` for tests that need something from outside. Without it they skip visibly, or fail under `.ci/run`. */
export function describeNeeding(what, available, title, tests) {
  if (available) return describe(title, tests);
  return describe(title, () => {
    const fail = () => {
      throw new Error(`${what} is missing`);
    };
    (process.env.TILESONG_NO_SKIPS ? test : test.skip)(`needs ${what}`, fail);
  });
}

export const describeWithShared = (title, tests) =>
  describeNeeding('../shared', existsSync(sharedPath('reference')), title, tests);
