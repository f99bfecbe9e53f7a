import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findPackageRoot(folder: string): string {
  const parent = dirname(folder);
  return existsSync(join(folder, 'package.json')) || parent === folder ? folder : findPackageRoot(parent);
}

// Searched for, because this module runs from src/ under test and from a chunk in dist/ when built.
const packageRoot = findPackageRoot(dirname(fileURLToPath(import.meta.url)));

/** A file that ships with Tilesong, such as `assets/icon.png`. */
export function shippedFile(...path: readonly string[]): string {
  return join(packageRoot, ...path);
}

/** An output of the build, such as a worker script. */
export function builtFile(...path: readonly string[]): string {
  return shippedFile('dist', ...path);
}
