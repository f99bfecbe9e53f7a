import type { Random } from '../../shared/random.ts';

/**
 * Something built in a few steps and judged as it grows. States never change, so any of them can be played out many
 * times. Actions lie in [-1, 1].
 */
export interface DecisionProcess<State> {
  readonly observationSize: number;
  readonly actionSize: number;
  /** Where a training episode begins. */
  start(random: Random): State;
  observe(state: State): Float32Array;
  /** Takes one action in each state. It works on batches, since a network may be behind it. */
  advance(states: readonly State[], actions: readonly Float32Array[]): State[];
  isComplete(state: State): boolean;
  /** The reward for having reached a state. */
  reward(state: State, random: Random): number;
}

/** One action for each state. */
export type Policy<State> = (states: readonly State[]) => Float32Array[];

/** Follows a policy from each state to the end. `onStep` is told of each step, with the index of its start. */
export function playOut<State>(
  process: DecisionProcess<State>,
  starts: readonly State[],
  policy: Policy<State>,
  onStep?: (index: number, from: State, action: Float32Array, to: State) => void,
): State[] {
  const states = [...starts];
  for (;;) {
    const open = [...states.keys()].filter((index) => !process.isComplete(states[index]));
    if (open.length === 0) return states;
    const from = open.map((index) => states[index]);
    const actions = policy(from);
    for (const [at, to] of process.advance(from, actions).entries()) {
      onStep?.(open[at], from[at], actions[at], to);
      states[open[at]] = to;
    }
  }
}

export function randomPolicy<State>({ actionSize }: DecisionProcess<State>, random: Random): Policy<State> {
  return (states) => states.map(() => random.uniforms(actionSize, -1, 1));
}
