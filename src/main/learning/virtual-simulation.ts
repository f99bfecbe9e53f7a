import { range } from '../../shared/numbers.ts';
import type { Random } from '../../shared/random.ts';
import { type DecisionProcess, type Policy, playOut } from './decision-process.ts';

/**
 * Virtual simulation (Nam, section 4.2): what the policy goes on to earn from each state, averaged over `simulations`
 * endings. It gives early actions a reward of their own. A complete state has nothing more to earn.
 */
export function virtualRewards<State>(
  process: DecisionProcess<State>,
  states: readonly State[],
  policy: Policy<State>,
  simulations: number,
  random: Random,
): number[] {
  const rewards = states.map(() => 0);
  const copies = states.flatMap((state) => range(simulations).map(() => state));
  playOut(process, copies, policy, (index, _from, _action, to) => {
    rewards[Math.floor(index / simulations)] += process.reward(to, random) / simulations;
  });
  return rewards;
}
