import { type StageDocument, stageOf } from '../../../shared/games/rpg/document.ts';
import { evaluateStage } from '../../../shared/games/rpg/evaluation.ts';
import { type Limits, limitsOf, shareOf, valueAt } from '../../../shared/games/rpg/rules.ts';
import { strategyCount } from '../../../shared/games/rpg/simulator.ts';
import { type Battle, PARAMETERS_PER_BATTLE, type Stage } from '../../../shared/games/rpg/stage.ts';
import { clamp, mean, range } from '../../../shared/numbers.ts';
import type { Random } from '../../../shared/random.ts';
import { evolve, fittest, type Individual, tournaments } from '../../learning/evolution.ts';

/** A number that the search may change. */
interface Knob {
  readonly battle: number;
  readonly field: keyof Battle;
  /** Its place among the stage's parameters. */
  readonly parameter: number;
  readonly limits: Limits;
}

const PERCENT: Limits = [0, 100];
/** Missing the win rate by more than the slack costs more than the other terms can make up for. */
const [WIN_RATE_SLACK, MISS_COST] = [0.02, 5];
const [POPULATION, CHILDREN, GENERATIONS] = [3, 12, 150];
/** Long stages get fewer generations, so that a search plays out no more strategies than this. */
const MOST_STRATEGIES = 2 ** 24;

function knobsOf({ events, rules }: StageDocument): Knob[] {
  let battle = -1;
  return events.flatMap((event, index): Knob[] => {
    if (event.type === 'battle') battle++;
    const parameter = battle * PARAMETERS_PER_BATTLE;
    if (event.locked) return [];
    if (event.type === 'recovery') return [{ battle, field: 'recovery', parameter: parameter + 2, limits: PERCENT }];
    const limits = limitsOf(rules, index === events.length - 1);
    return [
      { battle, field: 'hp', parameter, limits: limits.hp },
      { battle, field: 'attack', parameter: parameter + 1, limits: limits.attack },
    ];
  });
}

function settingOf(stage: Stage, { battle, field, limits }: Knob): number {
  return field === 'recovery' ? (stage[battle].recovery ?? 0) : shareOf(stage[battle][field], limits);
}

function turned(stage: Stage, { battle, field, limits }: Knob, share: number): Stage {
  const value = valueAt(clamp(share, 0, 1), limits);
  return stage.with(battle, { ...stage[battle], [field]: field === 'recovery' ? value / 100 : value });
}

/** Searches the unlocked numbers of a document for a stage that meets its goal under its rules. */
export class Balancer {
  readonly present: Stage;
  private readonly knobs: readonly Knob[];

  constructor(private readonly document: StageDocument) {
    this.present = stageOf(document.events);
    this.knobs = knobsOf(document);
  }

  get freeNumbers(): number {
    return this.knobs.length;
  }

  /** The present stage with its unlocked numbers moved a `share` of the way to these parameters. */
  towards(parameters: readonly number[], share: number): Stage {
    return this.knobs.reduce((stage, knob) => {
      const now = settingOf(stage, knob);
      return turned(stage, knob, now + share * (parameters[knob.parameter] - now));
    }, this.present);
  }

  /** The score, less a cost for missing the win rate. */
  fitness(stage: Stage): number {
    const { rules, goal } = this.document;
    const { score, winRate } = evaluateStage(stage, rules, goal);
    if (goal.weights.winRate === 0) return score;
    const miss = Math.max(0, Math.abs(winRate - goal.winRate) - WIN_RATE_SLACK);
    if (miss === 0 || (winRate > 0 && winRate < 1)) return score - MISS_COST * miss;
    // Where all strategies lose or all win, only the strength of the enemies shows the way out.
    const strength = mean(
      this.knobs.map((knob) => (knob.field === 'recovery' ? 1 - settingOf(stage, knob) : settingOf(stage, knob))),
    );
    return -MISS_COST * miss - (winRate === 0 ? strength : 1 - strength);
  }

  /** Improves on the best of the starts, until its fitness is `enough` or the generations run out. */
  improve(starts: readonly Stage[], enough: number, random: Random): Individual<Stage> {
    const generations = Math.min(GENERATIONS, Math.floor(MOST_STRATEGIES / CHILDREN / strategyCount(this.present)));
    const rated = starts.map((genome) => ({ genome, fitness: this.fitness(genome) }));
    const [first] = rated.sort((a, b) => b.fitness - a.fitness);
    if (this.knobs.length === 0) return first;
    return evolve<Stage>(
      {
        populationSize: POPULATION,
        childCount: CHILDREN,
        generations,
        parents: tournaments(1),
        survivors: fittest,
        create: () => first.genome,
        breed: (parent) => this.mutated(parent, random),
        fitness: (stage) => this.fitness(stage),
        isSolved: (best) => this.fitness(best) >= enough,
      },
      random,
    );
  }

  private mutated(parent: Stage, random: Random): Stage {
    const deviation = random.pick([0.06, 0.15, 0.4]);
    return range(1 + random.below(3)).reduce((stage) => {
      const knob = random.pick(this.knobs);
      return turned(stage, knob, random.normal(settingOf(stage, knob), deviation));
    }, parent);
  }
}
