import { randomUUID } from 'node:crypto';
import { chmod, mkdir, open, readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { InputError, messageOf } from '../../shared/errors.ts';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  ENOTDIR: 'a part of its path is not a folder',
  EEXIST: 'a part of its path is not a folder',
  EISDIR: 'is a folder, not a file',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ENAMETOOLONG: 'the name is too long',
};

/** Turns a failure of the file system into one line for the user. */
export function fileError(path: string, error: unknown): InputError {
  const code = typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : '';
  return new InputError(`${path}: ${CAUSES[code] ?? messageOf(error)}`);
}

/** Reads a file that the user named, refusing an empty one and one over `maximumBytes`. */
export async function readUserFile(path: string, maximumBytes = 2 ** 28): Promise<Uint8Array> {
  const refuse = (error: unknown): never => {
    throw fileError(path, error);
  };
  const { size } = await stat(path).catch(refuse);
  if (size > maximumBytes) {
    throw new InputError(`${path}: the file is over the limit of ${Math.round(maximumBytes / 2 ** 20)} MB`);
  }
  const bytes = await readFile(path).catch(refuse);
  if (bytes.length === 0) throw new InputError(`${path}: the file is empty`);
  return bytes;
}

async function replaceFile(target: string, data: string | Uint8Array, mode: number | undefined): Promise<void> {
  const temporary = join(dirname(target), `.${basename(target).slice(0, 64)}.${randomUUID().slice(0, 8)}.tmp`);
  await mkdir(dirname(target), { recursive: true });
  const handle = await open(temporary, 'wx');
  try {
    await handle
      .writeFile(data)
      .then(() => handle.sync())
      .finally(() => handle.close());
    if (mode !== undefined) await chmod(temporary, mode);
    await rename(temporary, target);
  } finally {
    await rm(temporary, { force: true });
  }
}

/** Writes beside the target and then renames, so that a crash leaves the old file or the new one, whole. */
export async function writeFileAtomically(path: string, data: string | Uint8Array): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    // A device or pipe, such as /dev/stdout, must be written to and never replaced.
    if (existing && !existing.isFile()) await writeFile(path, data);
    else await replaceFile(existing ? await realpath(path) : path, data, existing?.mode);
  } catch (error) {
    throw fileError(path, error);
  }
}
