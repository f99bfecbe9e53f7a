import { z } from 'zod';
import { newStage } from '../../../shared/games/rpg/document.ts';
import { DEFAULT_GOAL, evaluateStage } from '../../../shared/games/rpg/evaluation.ts';
import { DEFAULT_RULES } from '../../../shared/games/rpg/rules.ts';
import { EVENT_COUNTS, type EventCount, STRUCTURES, stageDistance } from '../../../shared/games/rpg/stage.ts';
import { mean } from '../../../shared/numbers.ts';
import { deriveSeed, Random } from '../../../shared/random.ts';
import type { StageAlgorithm } from '../../../shared/training/algorithms.ts';
import { actorPolicy } from '../../learning/agent.ts';
import { randomPolicy } from '../../learning/decision-process.ts';
import { dqnPolicy } from '../../learning/dqn.ts';
import { modelFolder } from '../../learning/model-store.ts';
import { loadNetworks } from '../../learning/network-store.ts';
import { pairDistances } from '../variety/varied-picks.ts';
import {
  type DagpRow,
  dagpTable,
  type FrontPoint,
  front,
  type StartRow,
  startTable,
  valueCorrelations,
} from './experiments.ts';
import { loadStagePolicies, loadStagePolicy, type StagePolicies, stageModelName } from './models.ts';
import { StageProcess } from './stage-process.ts';
import { studioStages } from './studio-method.ts';
import { policyScore } from './train.ts';

export interface PolicyRow {
  readonly events: EventCount;
  readonly algorithm: StageAlgorithm | 'random';
  readonly score: number;
  readonly thesis: number | null;
}

export interface StudioRow {
  readonly events: EventCount;
  readonly target: number;
  readonly score: number;
  readonly lowestScore: number;
  readonly distance: number;
  readonly furthestFromTarget: number;
}

export interface RpgEvaluation {
  readonly policies: readonly PolicyRow[];
  readonly randomisedStarts: readonly StartRow[];
  /** For the second to the seventh battle. */
  readonly correlations: { readonly ours: readonly number[]; readonly thesis: readonly number[] };
  readonly dagp: readonly DagpRow[];
  readonly fronts: Readonly<Record<'learnt' | 'supervised' | 'random', readonly FrontPoint[]>>;
  readonly studio: readonly StudioRow[];
}

const COMPARED: readonly (readonly [EventCount, PolicyRow['algorithm'], number | null])[] = [
  [9, 'random', null],
  [9, 'supervised', null],
  [9, 'dqn', 0.65],
  [9, 'ddpg', 0.83],
  [9, 'vs-ddpg', 0.87],
  [12, 'random', null],
  [12, 'ddpg', 0.65],
  [12, 'vs-ddpg', 0.75],
];
const THESIS_CORRELATIONS = [0.742, 0.787, 0.806, 0.849, 0.383, 0.884];
const STUDIO_STAGES = 50;

async function scoreOf(
  events: EventCount,
  algorithm: PolicyRow['algorithm'],
  seed: number,
  models?: string,
): Promise<number> {
  const process = new StageProcess(STRUCTURES[events], algorithm === 'dqn' ? 1 : 3);
  if (algorithm === 'random') return policyScore(process, randomPolicy(process, new Random(seed)), seed);
  const name = stageModelName(events, algorithm);
  const policy =
    algorithm === 'dqn'
      ? dqnPolicy(process, (await loadNetworks(modelFolder(name, models), ['network'], z.unknown())).networks.network)
      : actorPolicy(process, (await loadStagePolicy(events, name, models)).agent.actor);
  return policyScore(process, policy, seed);
}

function studioRow(policies: StagePolicies, events: EventCount, target: number, seed: number): StudioRow {
  const goal = { ...DEFAULT_GOAL, winRate: target };
  const stages = [...studioStages(policies, { ...newStage(STRUCTURES[events]), goal }, { count: STUDIO_STAGES, seed })];
  const evaluations = stages.map((stage) => evaluateStage(stage, DEFAULT_RULES, goal));
  const scores = evaluations.map(({ score }) => score);
  return {
    events,
    target,
    score: mean(scores),
    lowestScore: Math.min(...scores),
    distance: mean(pairDistances(stages, (first, second) => stageDistance(first, second, DEFAULT_RULES))),
    furthestFromTarget: Math.max(...evaluations.map(({ winRate }) => Math.abs(winRate - target))),
  };
}

/** The experiments of Nam's thesis, section 5.2, and the same measures of `studio`. */
export async function evaluateRpg(
  { seed, models }: { seed: number; models?: string },
  onProgress: (part: string) => void,
): Promise<RpgEvaluation> {
  const policies = await loadStagePolicies(models);
  const rows: PolicyRow[] = [];
  for (const [events, algorithm, thesis] of COMPARED) {
    rows.push({
      events,
      algorithm,
      score: await scoreOf(events, algorithm, deriveSeed(seed, 'evaluate'), models),
      thesis,
    });
  }
  // The thesis runs these on its best policy, as we do.
  const learnt = policies[9];
  const supervised = await loadStagePolicy(9, stageModelName(9, 'supervised'), models);
  const part = (name: string): Random => {
    onProgress(name);
    return new Random(deriveSeed(seed, name));
  };
  return {
    policies: rows,
    randomisedStarts: startTable(learnt, part('randomised starts')),
    correlations: { ours: valueCorrelations(learnt, part('Q-values')), thesis: THESIS_CORRELATIONS },
    dagp: dagpTable(learnt, part('DAGP')),
    fronts: {
      learnt: front(learnt, 'dagp', part('the learnt front')),
      supervised: front(supervised, 'dagp', part('the supervised front')),
      random: front(learnt, 'random', part('the random front')),
    },
    studio: EVENT_COUNTS.flatMap((events) =>
      [0.3, 0.15, 0.5].map((target) => studioRow(policies, events, target, part('studio').below(2 ** 32))),
    ),
  };
}
