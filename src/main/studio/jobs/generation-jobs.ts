import * as platformer from '../../generators/platformer/index.ts';
import type { JobHandler } from './handler.ts';

let loaded: platformer.PlatformerModels | undefined;

async function models(): Promise<platformer.PlatformerModels> {
  loaded ??= await platformer.loadPlatformerModels();
  return loaded;
}

export const loadLevelModels: JobHandler<'loadLevelModels'> = () => models().then(() => null);

export const generateLevel: JobHandler<'generateLevel'> = async (request, { report }) =>
  platformer.generateLevel(await models(), request, (progress) => report(progress.done, progress));

export const regenerateLevel: JobHandler<'regenerateLevel'> = async (request, { report }) =>
  platformer.regenerateLevel(await models(), request, (progress) => report(progress.done, progress));
