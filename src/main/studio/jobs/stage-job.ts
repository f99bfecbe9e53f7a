import { generateStages } from '../../generators/rpg/generate.ts';
import { loadStagePolicies } from '../../generators/rpg/models.ts';
import type { JobHandler } from './handler.ts';
import { keptModels } from './kept-models.ts';

const policiesFor = keptModels('stage', loadStagePolicies);

export const balanceStage: JobHandler<'balanceStage'> = async ({ document, ...search }, context) =>
  generateStages(await policiesFor(context), document, { ...search, method: 'studio', onProgress: context.report });
