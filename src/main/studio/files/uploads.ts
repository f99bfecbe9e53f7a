import { createHash } from 'node:crypto';
import { readdir, readFile, rm, stat } from 'node:fs/promises';
import { dirname, join, parse } from 'node:path';
import { readUserFile, writeFileAtomically } from '../../files/user-files.ts';
import { isInside } from './grants.ts';

const HASH_LENGTH = 16;
const KEPT_MILLISECONDS = 30 * 24 * 3600 * 1000;

/** Files dropped on a page that cannot tell their path. They outlive the process, for recovered work to find. */
export class Uploads {
  constructor(readonly folder: string) {}

  holds(path: string): boolean {
    return isInside(this.folder, path);
  }

  /** A message in which uploads go by the names that the user knows them by. */
  inUsersTerms(message: string): string {
    return message.startsWith(this.folder) ? message.slice(this.folder.length + HASH_LENGTH + 2) : message;
  }

  async add(name: string, bytes: Uint8Array): Promise<string> {
    const hash = createHash('sha256').update(bytes).digest('hex').slice(0, HASH_LENGTH);
    const path = join(this.folder, hash, name.replace(/^\.+|[/\\:\0]/g, '_'));
    await writeFileAtomically(path, bytes);
    await this.removeOld();
    return path;
  }

  /** Gives a saved project its own copy of an uploaded song, never over another file. Returns the copy's path. */
  async copyBeside(upload: string, projectPath: string): Promise<string> {
    const bytes = await readUserFile(upload);
    const { name, ext } = parse(upload);
    for (let number = 1; ; number++) {
      const path = join(dirname(projectPath), `${name}${number > 1 ? ` ${number}` : ''}${ext}`);
      if (!(await stat(path).catch(() => undefined))) return writeFileAtomically(path, bytes).then(() => path);
      if ((await readFile(path).catch(() => undefined))?.equals(bytes)) return path;
    }
  }

  private async removeOld(): Promise<void> {
    for (const name of await readdir(this.folder)) {
      const path = join(this.folder, name);
      if (Date.now() - (await stat(path)).mtimeMs > KEPT_MILLISECONDS) await rm(path, { recursive: true, force: true });
    }
  }
}
