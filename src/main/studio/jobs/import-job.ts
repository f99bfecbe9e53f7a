import { InputError } from '../../../shared/errors.ts';
import type { FileReadOptions } from '../../files/level-files.ts';
import { rememberedMappings } from '../../files/tile-mappings.ts';
import { importDocument } from '../files/import-document.ts';
import { Preferences } from '../files/preferences.ts';
import { type Reach, startingReach } from '../files/reach.ts';
import { unmappedFile } from '../files/unmapped-file.ts';
import type { JobHandler } from './handler.ts';

export const importLevel: JobHandler<'importLevel'> = async ({ inputPath, remaps = false, reach }, { report }) => {
  const { dataFolder, folder } = reach as Reach;
  const { uploads, grants } = startingReach({ dataFolder, folder });
  let isMapped = false;
  const reading: FileReadOptions = {
    mappings() {
      isMapped = true;
      return rememberedMappings(dataFolder);
    },
    // A map that the user picked brings its tile sets with it, unless this run was confined to a folder.
    checkBeside: (path) => folder === undefined || grants.check(path),
  };
  if (remaps) {
    const file = await unmappedFile(inputPath, reading);
    if (file.tileSets.length === 0) throw new InputError(`${inputPath}: it has no tiles from another tile set`);
    return file;
  }
  try {
    const imported = await importDocument(inputPath, reading, report);
    if (!uploads.holds(inputPath)) await new Preferences(dataFolder).remember(inputPath);
    return { type: 'imported', ...imported, isMapped };
  } catch (error) {
    if (!isMapped) throw error;
    report(0.5);
    const file = await unmappedFile(inputPath, reading);
    if (file.tileSets.every(({ tiles }) => tiles.every(({ symbol }) => symbol !== undefined))) throw error;
    return file;
  }
};
