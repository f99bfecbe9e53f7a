import { realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { InputError } from '../../../shared/errors.ts';

/** Follows links as far as the path exists, so that none leads out of a granted folder. */
function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    const parent = dirname(path);
    return parent === path ? path : join(realPath(parent), basename(path));
  }
}

export function isInside(folder: string, path: string): boolean {
  const route = relative(realPath(resolve(folder)), realPath(resolve(path)));
  return route.split(sep)[0] !== '..' && !isAbsolute(route);
}

/** The files and folders that the user gave us: all that a page can reach. */
export class Grants {
  private readonly files = new Set<string>();

  constructor(private readonly folders: string[]) {}

  /** Returns the absolute path. */
  grant(path: string): string {
    this.files.add(resolve(path));
    return resolve(path);
  }

  grantFolder(path: string): string {
    this.folders.push(resolve(path));
    return resolve(path);
  }

  /** Whether the user picked this very file, and not just a folder around it. */
  wasGiven(path: string): boolean {
    return this.files.has(path);
  }

  allows(path: string): boolean {
    if (path !== resolve(path)) return false;
    return this.wasGiven(path) || this.folders.some((folder) => isInside(folder, path));
  }

  /** Returns the path, or throws if it is out of reach. */
  check(path: string): string {
    if (!this.allows(path)) throw new InputError(`${path}: outside the files and the folder that Tilesong was given`);
    return path;
  }
}
