import * as platformer from '../../generators/platformer/index.ts';
import type { JobHandler } from './handler.ts';
import { keptModels } from './kept-models.ts';

const modelsFor = keptModels('platformer', platformer.loadPlatformerModels);

export const loadLevelModels: JobHandler<'loadLevelModels'> = (_, context) => modelsFor(context).then(() => null);

export const generateLevel: JobHandler<'generateLevel'> = async (request, context) =>
  platformer.generateLevel(await modelsFor(context), request, (progress) => context.report(progress.done, progress));

export const regenerateLevel: JobHandler<'regenerateLevel'> = async (request, context) =>
  platformer.regenerateLevel(await modelsFor(context), request, (progress) => context.report(progress.done, progress));

export const findLevelAlternatives: JobHandler<'findLevelAlternatives'> = async (request, context) => {
  let reported = 0;
  return platformer.findAlternatives(await modelsFor(context), request, (found) => {
    context.throwIfCancelled();
    if (found.length > reported) context.report(found.length / request.count, found);
    reported = found.length;
  });
};

export const morphLevel: JobHandler<'morphLevel'> = async (request, context) =>
  platformer.morphSteps(await modelsFor(context), request, context.throwIfCancelled);

export const liveSegment: JobHandler<'liveSegment'> = async (request, context) =>
  platformer.nextLiveSegment(await modelsFor(context), request);
