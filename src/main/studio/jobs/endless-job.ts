import { nextEndlessSegment } from '../../generators/endless/generate.ts';
import { loadEndlessModels } from '../../generators/endless/models.ts';
import type { JobHandler } from './handler.ts';
import { keptModels } from './kept-models.ts';

const modelsFor = keptModels('endless', loadEndlessModels);

export const endlessSegment: JobHandler<'endlessSegment'> = async (request, context) =>
  nextEndlessSegment(await modelsFor(context), request);
