import { POLICY_ALGORITHMS, type PolicyAlgorithm } from '../../../shared/training/algorithms.ts';
import { type Agent, loadAgent } from '../../learning/agent.ts';
import { hasModel, modelFolder, requireAnyModel } from '../../learning/model-store.ts';
import { LevelProcess } from './level-process.ts';
import { CHALLENGE_PARTS, challengeModelName } from './parts.ts';
import { PatternGan } from './pattern-gan.ts';

export interface ChallengeModels {
  readonly process: LevelProcess;
  readonly agent: Agent;
}

export async function loadLevelProcess(models?: string): Promise<LevelProcess> {
  return new LevelProcess(await PatternGan.load(modelFolder(challengeModelName('cgan'), models)));
}

export function loadChallengeAgent(process: LevelProcess, algorithm: PolicyAlgorithm, models?: string): Promise<Agent> {
  return loadAgent(modelFolder(challengeModelName(algorithm), models), process);
}

export async function loadChallengeModels(models?: string): Promise<ChallengeModels> {
  requireAnyModel(models, CHALLENGE_PARTS.map(challengeModelName));
  const own = POLICY_ALGORITHMS.find((one) => models !== undefined && hasModel(models, challengeModelName(one)));
  const process = await loadLevelProcess(models);
  return { process, agent: await loadChallengeAgent(process, own ?? POLICY_ALGORITHMS[0], models) };
}
