import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { mergeMappings, type TileMappings, tileMappingsSchema } from '../../shared/formats/editors/tile-mapping.ts';
import { parseJson } from '../../shared/formats/text.ts';
import { defaultDataFolder } from './data-folder.ts';
import { readUserFile, writeFileAtomically } from './user-files.ts';

const fileIn = (dataFolder: string): string => join(dataFolder, 'tile-mappings.json');

/** What the user has said so far about other people's tile sets. */
export async function rememberedMappings(dataFolder = defaultDataFolder()): Promise<TileMappings> {
  const file = fileIn(dataFolder);
  return existsSync(file) ? parseJson(tileMappingsSchema, await readUserFile(file), file) : {};
}

export async function rememberMappings(added: TileMappings, dataFolder = defaultDataFolder()): Promise<void> {
  const all = mergeMappings(await rememberedMappings(dataFolder), added);
  await writeFileAtomically(fileIn(dataFolder), `${JSON.stringify(all, null, 2)}\n`);
}
