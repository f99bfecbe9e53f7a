import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { restoreSettings, type Settings } from '../../../shared/api.ts';
import { SETTINGS_FILE } from '../../files/data-folder.ts';
import { writeFileAtomically } from '../../files/user-files.ts';

const MOST_RECENT_FILES = 10;

/** Settings and recent files. They are read afresh each time, since another Tilesong may be running. */
export class Preferences {
  constructor(private readonly folder: string) {}

  async settings(): Promise<Settings> {
    return restoreSettings(await this.read(SETTINGS_FILE));
  }

  saveSettings(settings: Settings): Promise<void> {
    return this.write(SETTINGS_FILE, settings);
  }

  async recentFiles(): Promise<string[]> {
    return z.array(z.string()).safeParse(await this.read('recent.json')).data ?? [];
  }

  /** Never fails: a list that cannot be written must not make a good save look bad. */
  async remember(path: string): Promise<void> {
    const recent = [...new Set([path, ...(await this.recentFiles())])].slice(0, MOST_RECENT_FILES);
    await this.write('recent.json', recent).catch(() => undefined);
  }

  private read(name: string): Promise<unknown> {
    return readFile(join(this.folder, name), 'utf8')
      .then(JSON.parse)
      .catch(() => undefined);
  }

  private write(name: string, value: unknown): Promise<void> {
    return writeFileAtomically(join(this.folder, name), `${JSON.stringify(value, null, 2)}\n`);
  }
}
