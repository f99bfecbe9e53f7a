import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

export const SETTINGS_FILE = 'settings.json';

/** The user's own folder for Tilesong, the same under every host. `TILESONG_DATA` overrides it. */
export function defaultDataFolder(): string {
  const { TILESONG_DATA, APPDATA, XDG_DATA_HOME } = process.env;
  if (TILESONG_DATA) return resolve(TILESONG_DATA);
  if (process.platform === 'win32') return join(APPDATA ?? join(homedir(), 'AppData', 'Roaming'), 'Tilesong');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Tilesong');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'tilesong');
}
