import type { Designer } from '../../generators/platformer/designer.ts';
import * as platformer from '../../generators/platformer/index.ts';
import type { JobHandler } from './handler.ts';

let loaded: platformer.PlatformerModels<Designer> | undefined;

async function models(): Promise<platformer.PlatformerModels<Designer>> {
  loaded ??= await platformer.loadPlatformerModels();
  return loaded;
}

export const loadLevelModels: JobHandler<'loadLevelModels'> = () => models().then(() => null);

export const generateLevel: JobHandler<'generateLevel'> = async (request, { report }) =>
  platformer.generateLevel(await models(), request, (progress) => report(progress.done, progress));

export const regenerateLevel: JobHandler<'regenerateLevel'> = async (request, { report }) =>
  platformer.regenerateLevel(await models(), request, (progress) => report(progress.done, progress));

export const findLevelAlternatives: JobHandler<'findLevelAlternatives'> = async (request, context) => {
  let reported = 0;
  return platformer.findAlternatives(await models(), request, (found) => {
    context.throwIfCancelled();
    if (found.length > reported) context.report(found.length / request.count, found);
    reported = found.length;
  });
};

export const morphLevel: JobHandler<'morphLevel'> = async (request, { throwIfCancelled }) =>
  platformer.morphSteps(await models(), request, throwIfCancelled);

export const liveSegment: JobHandler<'liveSegment'> = async (request) =>
  platformer.nextLiveSegment(await models(), request);
