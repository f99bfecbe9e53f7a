import { plainState } from '../../src/main/learning/plain-state.ts';
import { range } from '../../src/shared/numbers.ts';

/** Each episode shows a cue, and rewards the action that answers the cue of `delay` steps ago with its opposite. */
export function cueEnvironments(count, delay = 0) {
  const cues = new Float32Array(count * (delay + 1));
  const cuesOf = (index) => cues.subarray(index * (delay + 1), (index + 1) * (delay + 1));
  return {
    ...plainState({ cues }),
    observationSize: 1,
    actionSize: 1,
    observe: () => range(count).map((index) => cuesOf(index).slice(0, 1)),
    async step(actions, random) {
      const outcomes = actions.map(([action], index) => {
        const own = cuesOf(index);
        const reward = -Math.abs(action + own[delay]);
        own.copyWithin(1, 0)[0] = random.pick([-0.6, 0.6]);
        return { reward, next: own.slice(0, 1), terminal: false };
      });
      return { outcomes, metrics: {} };
    },
  };
}
