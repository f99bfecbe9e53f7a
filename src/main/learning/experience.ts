import { range, sum } from '../../shared/numbers.ts';
import type { Random } from '../../shared/random.ts';
import { type DecisionProcess, type Policy, playOut } from './decision-process.ts';
import type { ReplayBuffer } from './replay-buffer.ts';
import { virtualRewards } from './virtual-simulation.ts';

export interface ExperienceSettings {
  readonly episodesPerStep: number;
  readonly updatesPerStep: number;
  readonly batchSize: number;
  readonly bufferSize: number;
  /** The chance of a wholly random action, at the start of training and at its end. */
  readonly randomChance: readonly [number, number];
  /** The endings played out after each action; 0 turns virtual simulation off. */
  readonly virtualSimulations: number;
}

export function scheduled([first, last]: readonly [number, number], done: number): number {
  return first + (last - first) * done;
}

/**
 * Plays epsilon-greedy episodes into the buffer, and returns their mean total reward. That total leaves out virtual
 * rewards, so that runs with and without them compare.
 */
export function gatherExperience<State>(
  process: DecisionProcess<State>,
  policy: Policy<State>,
  buffer: ReplayBuffer,
  settings: ExperienceSettings,
  random: Random,
  done: number,
): number {
  const epsilon = scheduled(settings.randomChance, done);
  const exploring: Policy<State> = (states) =>
    policy(states).map((action) => (random.chance(epsilon) ? random.uniforms(process.actionSize, -1, 1) : action));
  const steps: { from: State; action: Float32Array; to: State }[] = [];
  const starts = range(settings.episodesPerStep).map(() => process.start(random));
  playOut(process, starts, exploring, (_, from, action, to) => steps.push({ from, action, to }));

  const reached = steps.map(({ to }) => to);
  const rewards = reached.map((state) => process.reward(state, random));
  const virtual = virtualRewards(process, reached, policy, settings.virtualSimulations, random);
  for (const [index, { from, action, to }] of steps.entries()) {
    buffer.add({
      observation: process.observe(from),
      action,
      reward: rewards[index] + virtual[index],
      next: process.observe(to),
      terminal: process.isComplete(to),
    });
  }
  return sum(rewards) / starts.length;
}
