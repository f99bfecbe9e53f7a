import { join } from 'node:path';
import type { FileReadOptions } from '../../files/level-files.ts';
import { rememberedMappings } from '../../files/tile-mappings.ts';
import type { StudioOptions } from '../host.ts';
import { Grants } from './grants.ts';
import { Uploads } from './uploads.ts';

export type Reach = Pick<StudioOptions, 'dataFolder' | 'folder'>;

/** What a studio and its workers can reach before the user has picked any file. */
export function startingReach({ dataFolder, folder }: Reach): { uploads: Uploads; grants: Grants } {
  const uploads = new Uploads(join(dataFolder, 'uploads'));
  return { uploads, grants: new Grants([uploads.folder, ...(folder ? [folder] : [])]) };
}

/** A map that the user picked brings its tile sets with it, unless this run was confined to a folder. */
export function readingWithin(reach: Reach): Required<Pick<FileReadOptions, 'mappings' | 'checkBeside'>> {
  const { grants } = startingReach(reach);
  return {
    mappings: () => rememberedMappings(reach.dataFolder),
    checkBeside: (path) => reach.folder === undefined || grants.check(path),
  };
}
