import { generateChallenges } from '../../generators/challenge/generate.ts';
import { type ChallengeModels, loadChallengeModels } from '../../generators/challenge/models.ts';
import type { JobHandler } from './handler.ts';

let models: ChallengeModels | undefined;

export const challengeLevel: JobHandler<'challengeLevel'> = async (request, { report }) => {
  models ??= await loadChallengeModels();
  return generateChallenges(models, request, 1, report)[0];
};
