import { generateStages } from '../../generators/rpg/generate.ts';
import { loadStagePolicies, type StagePolicies } from '../../generators/rpg/models.ts';
import type { JobHandler } from './handler.ts';

let policies: StagePolicies | undefined;

export const balanceStage: JobHandler<'balanceStage'> = async ({ document, ...search }, { report }) => {
  policies ??= await loadStagePolicies();
  return generateStages(policies, document, { ...search, method: 'studio', onProgress: report });
};
