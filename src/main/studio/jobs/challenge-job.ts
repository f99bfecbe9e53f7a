import { generateChallenges } from '../../generators/challenge/generate.ts';
import { loadChallengeModels } from '../../generators/challenge/models.ts';
import type { JobHandler } from './handler.ts';
import { keptModels } from './kept-models.ts';

const modelsFor = keptModels('challenge', loadChallengeModels);

export const challengeLevel: JobHandler<'challengeLevel'> = async (request, context) =>
  generateChallenges(await modelsFor(context), request, 1, context.report)[0];
