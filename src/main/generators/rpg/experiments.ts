import { DEFAULT_RULES } from '../../../shared/games/rpg/rules.ts';
import { winningStrategies } from '../../../shared/games/rpg/simulator.ts';
import { parameterDistance } from '../../../shared/games/rpg/stage.ts';
import { mean, range, standardDeviation } from '../../../shared/numbers.ts';
import type { Random } from '../../../shared/random.ts';
import { actionValues, actorPolicy } from '../../learning/agent.ts';
import { type Policy, playOut, randomPolicy } from '../../learning/decision-process.ts';
import { pairDistances } from '../variety/varied-picks.ts';
import type { StagePolicy } from './models.ts';
import { type Dagp, stageDagp, TRIALS_PER_STAGE } from './paper-method.ts';
import type { Draft, StageProcess } from './stage-process.ts';

export interface Spread {
  readonly score: number;
  /** The mean Euclidean distance between two stages' parameters, which is what the thesis's ASD figures behave as. */
  readonly distance: number;
}

function spreadOf(process: StageProcess, drafts: readonly Draft[]): Spread {
  const score = mean(drafts.map((draft) => process.reward(draft)));
  return { score, distance: mean(pairDistances(drafts, parameterDistance)) };
}

function meanSpread(spreads: readonly Spread[]): Spread {
  return { score: mean(spreads.map(({ score }) => score)), distance: mean(spreads.map(({ distance }) => distance)) };
}

export interface StartRow extends Spread {
  readonly randomBattles: number;
  readonly thesis: Spread;
}

const TABLE_5_3 = [
  [0.797, 0.727],
  [0.766, 1.04],
  [0.711, 1.29],
  // biome-ignore lint/suspicious/noApproximativeNumericConstant: a published figure
  [0.667, 1.443],
  [0.598, 1.552],
  [0.533, 1.742],
];

export function startTable({ process, agent }: StagePolicy, random: Random): StartRow[] {
  return TABLE_5_3.map(([score, distance], index) => {
    const starts = range(200).map(() => process.randomStart(index + 1, random));
    const drafts = playOut(process, starts, actorPolicy(process, agent.actor));
    return { randomBattles: index + 1, ...spreadOf(process, drafts), thesis: { score, distance } };
  });
}

function correlation(first: ArrayLike<number>, second: ArrayLike<number>): number {
  const [centre, otherCentre] = [mean(first), mean(second)];
  const covariance = mean(Array.from(first, (value, index) => (value - centre) * (second[index] - otherCentre)));
  return covariance / (standardDeviation(first) * standardDeviation(second) || 1);
}

const [GRID_SIDE, CORRELATED_STARTS] = [15, 10];

/** Figure 5.9: for each battle after the first, how Q-values over its HP and attack follow the final evaluations. */
export function valueCorrelations({ process, agent }: StagePolicy, random: Random): number[] {
  const policy = actorPolicy(process, agent.actor);
  const axis = range(GRID_SIDE).map((step) => (2 * step) / (GRID_SIDE - 1) - 1);
  const correlationAt = (draft: Draft, own: Float32Array): number => {
    const actions = axis.flatMap((hp) => axis.map((attack) => Float32Array.of(hp, attack, own[2])));
    const ends = playOut(process, process.advance(Array(actions.length).fill(draft), actions), policy);
    return correlation(
      actionValues(agent.critic, process.observe(draft), actions),
      ends.map((end) => process.reward(end)),
    );
  };
  const starts = range(CORRELATED_STARTS).map(() => process.randomStart(1, random));
  const byStart = starts.map((): number[] => []);
  playOut(process, starts, policy, (index, from, action) => byStart[index].push(correlationAt(from, action)));
  return byStart[0].map((_, battle) => mean(byStart.map((each) => each[battle])));
}

const DAGP_GRID: readonly Dagp[] = [0, 0.2, 0.4, 0.7].flatMap((leastDistance) =>
  [20, 10, 5].map((candidates) => ({ candidates, leastDistance })),
);
/** The thesis takes 50 stages from each of 50 starts for Figure 5.10, and from each of 5 for Figure 5.12. */
const [STARTS, STAGES_PER_START] = [5, 20];

export interface DagpRow extends Dagp, Spread {
  /** The strategies that win one stage of a pair and not the other. */
  readonly differentStrategies: number;
}

function fromEachStart(
  process: StageProcess,
  starts: readonly Draft[],
  count: number,
  policy: Policy<Draft>,
): Draft[][] {
  return starts.map((start) => playOut(process, Array<Draft>(count).fill(start), policy));
}

/** Figure 5.10. Stages are compared only with those from the same start. */
export function dagpTable(policy: StagePolicy, random: Random): DagpRow[] {
  const { process } = policy;
  const starts = range(2 * STARTS).map(() => process.randomStart(1, random));
  const differences = (drafts: Draft[]): number[] =>
    pairDistances(
      drafts.map((draft) => new Set(winningStrategies(process.stageOf(draft), DEFAULT_RULES))),
      (first, second) => 2 * new Set([...first, ...second]).size - first.size - second.size,
    );
  return DAGP_GRID.map((dagp) => {
    const groups = fromEachStart(process, starts, STAGES_PER_START, stageDagp(policy, dagp, random));
    const spread = meanSpread(groups.map((drafts) => spreadOf(process, drafts)));
    return { ...dagp, ...spread, differentStrategies: mean(groups.flatMap(differences)) };
  });
}

export interface FrontPoint extends Partial<Dagp>, Spread {
  readonly floor: number;
}

const FLOORS = [0, 0.5, 0.7, 0.8, 0.85];

/** Figure 5.12: the settings that no other beats in both score and distance, of those that pass their floor often enough. */
export function front(policy: StagePolicy, chooser: 'dagp' | 'random', random: Random): FrontPoint[] {
  const { process } = policy;
  const starts = range(STARTS).map(() => process.randomStart(1, random));
  const tries = (TRIALS_PER_STAGE * STAGES_PER_START) / 2;
  const points = (chooser === 'dagp' ? DAGP_GRID : [undefined]).flatMap((dagp) => {
    const groups = fromEachStart(
      process,
      starts,
      tries,
      dagp ? stageDagp(policy, dagp, random) : randomPolicy(process, random),
    );
    return FLOORS.flatMap((floor): FrontPoint[] => {
      const kept = groups.map((drafts) => drafts.filter((draft) => process.reward(draft) >= floor));
      if (kept.some(({ length }) => length * TRIALS_PER_STAGE < tries)) return [];
      return [{ ...dagp, floor, ...meanSpread(kept.map((drafts) => spreadOf(process, drafts))) }];
    });
  });
  return points
    .filter((point) => !points.some((other) => other.score > point.score && other.distance > point.distance))
    .sort((a, b) => a.distance - b.distance);
}
