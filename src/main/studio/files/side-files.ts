import { lstat, readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { InputError, namedError } from '../../../shared/errors.ts';
import { FILE_IN_THE_WAY } from '../../../shared/jobs.ts';
import type { SideFileCheck } from '../../files/level-files.ts';

/** The user named only an export's main file, so another one is replaced only with their consent. */
export function sideFileCheck(mayReplace: boolean): SideFileCheck {
  return async (path, data) => {
    const existing = await lstat(path).catch(() => undefined);
    if (!existing) return;
    // A link could lead anywhere.
    if (!existing.isFile()) throw new InputError(`${path}: the export needs this name, but a link or a folder has it`);
    const bytes = Buffer.from(data);
    if (mayReplace || (existing.size === bytes.length && bytes.equals(await readFile(path)))) return;
    throw namedError(FILE_IN_THE_WAY, basename(path));
  };
}
