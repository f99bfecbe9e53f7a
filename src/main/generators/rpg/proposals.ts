import { PARAMETERS_PER_BATTLE, type Structure } from '../../../shared/games/rpg/stage.ts';
import { range } from '../../../shared/numbers.ts';
import type { Random } from '../../../shared/random.ts';
import { actorPolicy } from '../../learning/agent.ts';
import { playOut } from '../../learning/decision-process.ts';
import type { StagePolicies } from './models.ts';
import type { Draft } from './stage-process.ts';

/** Stretches a stage over another structure: enemies and recoveries keep their order, and the boss stays the boss. */
function stretched(draft: Draft, from: Structure, to: Structure): Draft {
  const across = (index: number, count: number, sources: number): number =>
    Math.floor(((index + 0.5) * sources) / count);
  const recoveries = range(from.length).filter((battle) => from[battle]);
  const wanted = range(to.length).filter((battle) => to[battle]);
  return to.flatMap((recovers, battle) => {
    const source = battle === to.length - 1 ? from.length - 1 : across(battle, to.length - 1, from.length - 1);
    const recovery = recoveries[across(wanted.indexOf(battle), wanted.length, recoveries.length)];
    const at = source * PARAMETERS_PER_BATTLE;
    return [draft[at], draft[at + 1], recovers ? draft[recovery * PARAMETERS_PER_BATTLE + 2] : 0];
  });
}

/** What the policy of the nearest length makes of starts with this share of their battles left to chance. */
export function proposals(
  policies: StagePolicies,
  structure: Structure,
  count: number,
  randomShare: number,
  random: Random,
): Draft[] {
  const { process, agent } = policies[structure.length <= policies[9].process.structure.length ? 9 : 12];
  const randomBattles = Math.round(randomShare * process.structure.length);
  const starts = range(count).map(() => process.randomStart(randomBattles, random));
  const drafts = playOut(process, starts, actorPolicy(process, agent.actor));
  return drafts.map((draft) => stretched(draft, process.structure, structure));
}
