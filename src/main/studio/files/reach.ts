import { join } from 'node:path';
import type { StudioOptions } from '../host.ts';
import { Grants } from './grants.ts';
import { Uploads } from './uploads.ts';

export type Reach = Pick<StudioOptions, 'dataFolder' | 'folder'>;

/** What a studio and its workers can reach before the user has picked any file. */
export function startingReach({ dataFolder, folder }: Reach): { uploads: Uploads; grants: Grants } {
  const uploads = new Uploads(join(dataFolder, 'uploads'));
  return { uploads, grants: new Grants([uploads.folder, ...(folder ? [folder] : [])]) };
}
