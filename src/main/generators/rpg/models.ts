import { EVENT_COUNTS, type EventCount, STRUCTURES } from '../../../shared/games/rpg/stage.ts';
import { AGENT_ALGORITHMS, type StageAlgorithm } from '../../../shared/training/algorithms.ts';
import { type Agent, loadAgent } from '../../learning/agent.ts';
import { hasModel, modelFolder, requireAnyModel } from '../../learning/model-store.ts';
import { StageProcess } from './stage-process.ts';

export interface StagePolicy {
  readonly process: StageProcess;
  readonly agent: Agent;
}

export type StagePolicies = Readonly<Record<EventCount, StagePolicy>>;

export function stageModelName(events: EventCount, algorithm: StageAlgorithm): string {
  return `stage-${events}-${algorithm}`;
}

export async function loadStagePolicy(events: EventCount, name: string, models?: string): Promise<StagePolicy> {
  const process = new StageProcess(STRUCTURES[events]);
  return { process, agent: await loadAgent(modelFolder(name, models), process) };
}

export async function loadStagePolicies(models?: string): Promise<StagePolicies> {
  const namesOf = (events: EventCount): string[] => AGENT_ALGORITHMS.map((one) => stageModelName(events, one));
  requireAnyModel(models, EVENT_COUNTS.flatMap(namesOf));
  const load = (events: EventCount): Promise<StagePolicy> => {
    const own = namesOf(events).find((name) => models !== undefined && hasModel(models, name));
    return loadStagePolicy(events, own ?? namesOf(events)[0], models);
  };
  return { 9: await load(9), 12: await load(12) };
}
