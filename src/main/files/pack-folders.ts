import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { packNameSchema } from '../../shared/training/packs.ts';
import { defaultDataFolder } from './data-folder.ts';

export function packsFolder(dataFolder = defaultDataFolder()): string {
  return join(dataFolder, 'packs');
}

/** The folder of the user's pack of this name, if there is one. */
export function findPack(name: string, dataFolder?: string): string | undefined {
  const folder = join(packsFolder(dataFolder), name);
  return packNameSchema.safeParse(name).success && existsSync(folder) ? folder : undefined;
}

/** What `--models` names: a folder, or else one of the user's packs. */
export function modelsFolderFor(text: string): string {
  return existsSync(text) ? text : (findPack(text) ?? text);
}
