import { DEFAULT_GOAL, earlyRetreats, evaluateStage } from '../../../shared/games/rpg/evaluation.ts';
import { DEFAULT_RULES } from '../../../shared/games/rpg/rules.ts';
import { forEachSurvivor } from '../../../shared/games/rpg/simulator.ts';
import { battlesOf, PARAMETERS_PER_BATTLE, type Stage, type Structure } from '../../../shared/games/rpg/stage.ts';
import type { Random } from '../../../shared/random.ts';
import type { DecisionProcess } from '../../learning/decision-process.ts';
import { randomisedStarts } from '../variety/randomised-start.ts';

/** The parameters decided so far, as `parametersOf` lays them out. */
export type Draft = readonly number[];

const HEALTH_BANDS = 10;
const SUMMARY_SIZE = HEALTH_BANDS + 5;
/** Training mostly starts from one or two random battles, and now and then from more, so that the critic knows them. */
const RANDOM_BATTLES = [1, 1, 1, 1, 2, 2, 2, 2, 2, 3, 4, 5];

/** How the strategies stand after these battles: how many have how much health, and what the survivors went through. */
function summaryOf(battles: Stage): Float32Array {
  const { heroHp, heroAttack } = DEFAULT_RULES;
  const summary = new Float32Array(SUMMARY_SIZE);
  const strategies = 2 ** battles.length;
  let [alive, dramas, retreats, strength] = [0, 0, 0, 0];
  forEachSurvivor(battles, -1, DEFAULT_RULES, (strategy, hp, attack, dramatic) => {
    summary[Math.ceil((HEALTH_BANDS * hp) / heroHp) - 1] += 2 / strategies;
    alive++;
    dramas += Number(dramatic);
    retreats += earlyRetreats(strategy);
    strength += attack / heroAttack - 1;
    if (strategy === 0) summary[HEALTH_BANDS] = hp / heroHp;
    if (strategy === strategies - 1) summary[HEALTH_BANDS + 1] = hp / heroHp;
  });
  for (let band = HEALTH_BANDS - 2; band >= 0; band--) summary[band] += summary[band + 1];
  for (let band = 0; band < HEALTH_BANDS; band++) summary[band] -= 1;
  if (alive > 0) summary.set([dramas / alive, retreats / alive, strength / alive], HEALTH_BANDS + 2);
  return summary;
}

/** Nam's thesis, section 5.1, under the default rules. An action decides a whole battle, or one number for DQN. */
export class StageProcess implements DecisionProcess<Draft> {
  readonly observationSize: number;
  private readonly length: number;

  constructor(
    readonly structure: Structure,
    readonly actionSize: 1 | typeof PARAMETERS_PER_BATTLE = PARAMETERS_PER_BATTLE,
  ) {
    this.length = structure.length * PARAMETERS_PER_BATTLE;
    this.observationSize = this.length + structure.length + PARAMETERS_PER_BATTLE + SUMMARY_SIZE;
  }

  start(random: Random): Draft {
    return this.randomStart(random.pick(RANDOM_BATTLES), random);
  }

  randomStart(battles: number, random: Random): Draft {
    return randomisedStarts(new StageProcess(this.structure), [[]], battles, random)[0];
  }

  observe(draft: Draft): Float32Array {
    const observation = new Float32Array(this.observationSize);
    if (this.isComplete(draft)) return observation;
    for (let at = 0; at < draft.length; at++) if (this.isUsed(at)) observation[at] = draft[at] - 0.5;
    observation[this.length + Math.floor(draft.length / PARAMETERS_PER_BATTLE)] = 1;
    observation[this.length + this.structure.length + (draft.length % PARAMETERS_PER_BATTLE)] = 1;
    observation.set(summaryOf(this.stageOf(draft)), this.observationSize - SUMMARY_SIZE);
    return observation;
  }

  advance(drafts: readonly Draft[], actions: readonly Float32Array[]): Draft[] {
    return drafts.map((draft, index) => {
      const next = [...draft];
      for (const value of actions[index]) next.push(this.isUsed(next.length) ? (value + 1) / 2 : 0);
      if (!this.isUsed(next.length)) next.push(0);
      return next;
    });
  }

  isComplete(draft: Draft): boolean {
    return draft.length >= this.length;
  }

  reward(draft: Draft): number {
    return this.isComplete(draft) ? evaluateStage(this.stageOf(draft), DEFAULT_RULES, DEFAULT_GOAL).score : 0;
  }

  stageOf(draft: Draft): Stage {
    return battlesOf(draft, this.structure, DEFAULT_RULES);
  }

  /** False for the place of a recovery that the structure does not have. */
  private isUsed(at: number): boolean {
    return at % PARAMETERS_PER_BATTLE < 2 || this.structure[Math.floor(at / PARAMETERS_PER_BATTLE)];
  }
}
