import type { JobName } from '../../../shared/jobs.ts';
import type { JobHandler } from './handler.ts';

/** Each is imported on first use, so that a worker loads only what its lane needs. */
export const HANDLERS: { readonly [Name in JobName]: () => Promise<JobHandler<Name>> } = {
  loadSong: async () => (await import('./song-jobs.ts')).loadSong,
};
