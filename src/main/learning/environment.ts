import type { Random } from '../../shared/random.ts';
import type { Metrics } from './training.ts';
import type { Stateful } from './variables.ts';

export interface Outcome {
  readonly reward: number;
  /** The observation after the action, and before any reset. */
  readonly next: Float32Array;
  readonly terminal: boolean;
  /** The episode ends only because it is long enough. A policy with memory must forget here too. */
  readonly cutShort?: boolean;
}

/** Several episodes that advance together, each starting afresh when it ends. Actions lie in [-1, 1]. */
export interface Environments extends Stateful {
  readonly observationSize: number;
  readonly actionSize: number;
  observe(): Float32Array[];
  step(actions: readonly Float32Array[], random: Random): Promise<{ outcomes: Outcome[]; metrics: Metrics }>;
}
