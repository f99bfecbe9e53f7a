import { InputError } from '../../../shared/errors.ts';
import type { FileReadOptions } from '../../files/level-files.ts';
import { importDocument } from '../files/import-document.ts';
import { Preferences } from '../files/preferences.ts';
import { readingWithin, startingReach } from '../files/reach.ts';
import { unmappedFile } from '../files/unmapped-file.ts';
import type { JobHandler } from './handler.ts';

export const importLevel: JobHandler<'importLevel'> = async ({ inputPath, remaps = false }, { report, reach }) => {
  const { uploads } = startingReach(reach);
  const { mappings, checkBeside } = readingWithin(reach);
  let isMapped = false;
  const reading: FileReadOptions = {
    mappings() {
      isMapped = true;
      return mappings();
    },
    checkBeside,
  };
  if (remaps) {
    const file = await unmappedFile(inputPath, reading);
    if (file.tileSets.length === 0) throw new InputError(`${inputPath}: it has no tiles from another tile set`);
    return file;
  }
  try {
    const imported = await importDocument(inputPath, reading, report);
    if (!uploads.holds(inputPath)) await new Preferences(reach.dataFolder).remember(inputPath);
    return { type: 'imported', ...imported, isMapped };
  } catch (error) {
    if (!isMapped) throw error;
    report(0.5);
    const file = await unmappedFile(inputPath, reading);
    if (file.tileSets.every(({ tiles }) => tiles.every(({ symbol }) => symbol !== undefined))) throw error;
    return file;
  }
};
