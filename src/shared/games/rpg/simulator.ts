import { roundTo } from '../../numbers.ts';
import type { Rules } from './rules.ts';
import type { Battle, Stage } from './stage.ts';

/** Bit i is set if the hero retreats from battle i. */
export type Strategy = number;

function retreatsFrom(strategy: Strategy, battle: number): boolean {
  return ((strategy >> battle) & 1) === 1;
}

export function strategyCount(stage: Stage): number {
  return 2 ** (stage.length - 1);
}

/** Keeps the rounding of floating point from costing a blow or saving a life. */
const TOLERANCE = 1e-9;
/** A dramatic moment is a recovery of at least half, reached with at most 30% of full health. */
const [CRISIS_HEALTH, RESCUE] = [0.3, 0.5];

/** The hero strikes first, so the enemy gets one blow fewer. */
export function battleCost({ hp, attack }: Battle, heroAttack: number): number {
  return Math.max(0, Math.ceil(hp / heroAttack - TOLERANCE) - 1) * attack;
}

function recovered(hp: number, { recovery }: Battle, rules: Rules): number {
  return recovery === null ? hp : Math.min(rules.heroHp, hp + recovery * rules.heroHp);
}

export type SurvivorVisitor = (strategy: Strategy, hp: number, attack: number, dramatic: boolean) => void;

/** Visits every strategy that gets through all these battles alive. There is no retreat from the one at `bossIndex`. */
export function forEachSurvivor(battles: Stage, bossIndex: number, rules: Rules, visit: SurvivorVisitor): void {
  const crisis = CRISIS_HEALTH * rules.heroHp + TOLERANCE;
  const leave = (index: number, strategy: Strategy, hp: number, attack: number, dramatic: boolean): void => {
    if (hp <= TOLERANCE) return;
    const battle = battles[index];
    const rescued = dramatic || (hp <= crisis && (battle.recovery ?? 0) >= RESCUE);
    enter(index + 1, strategy, recovered(hp, battle, rules), attack, rescued);
  };
  const enter = (index: number, strategy: Strategy, hp: number, attack: number, dramatic: boolean): void => {
    if (index === battles.length) {
      visit(strategy, hp, attack, dramatic);
      return;
    }
    leave(index, strategy, hp - battleCost(battles[index], attack), attack * rules.attackGrowth, dramatic);
    if (index !== bossIndex) leave(index, strategy | (1 << index), hp - rules.retreatCost, attack, dramatic);
  };
  enter(0, 0, rules.heroHp, rules.heroAttack, false);
}

export function winningStrategies(stage: Stage, rules: Rules): Strategy[] {
  const winners: Strategy[] = [];
  forEachSurvivor(stage, stage.length - 1, rules, (strategy) => winners.push(strategy));
  return winners;
}

export interface Run {
  /** At the start, and after each battle and each recovery. It ends early, with 0, if the hero falls. */
  readonly health: readonly number[];
  readonly attack: number;
}

/** One strategy, through the first `battles` of the stage. */
export function playStrategy(stage: Stage, strategy: Strategy, rules: Rules, battles = stage.length): Run {
  let [hp, attack] = [rules.heroHp, rules.heroAttack];
  const health = [hp];
  for (const [index, battle] of stage.slice(0, battles).entries()) {
    const retreats = index < stage.length - 1 && retreatsFrom(strategy, index);
    hp -= retreats ? rules.retreatCost : battleCost(battle, attack);
    if (hp <= TOLERANCE) return { health: [...health, 0], attack };
    if (!retreats) attack *= rules.attackGrowth;
    health.push(roundTo(hp, 6));
    hp = recovered(hp, battle, rules);
    if (battle.recovery !== null) health.push(roundTo(hp, 6));
  }
  return { health, attack };
}
