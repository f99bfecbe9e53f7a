import { nextEndlessSegment } from '../../generators/endless/generate.ts';
import { type EndlessModels, loadEndlessModels } from '../../generators/endless/models.ts';
import type { JobHandler } from './handler.ts';

let models: EndlessModels | undefined;

export const endlessSegment: JobHandler<'endlessSegment'> = async (request) => {
  models ??= await loadEndlessModels();
  return nextEndlessSegment(models, request);
};
