import { newGame } from '../../shared/games/platformer/game.ts';
import { Terrain } from '../../shared/games/platformer/terrain.ts';
import type { Cell, Rows } from '../../shared/level/rows.ts';
import { sum } from '../../shared/numbers.ts';
import { deriveSeed, Random } from '../../shared/random.ts';
import { Course } from './course.ts';
import { findWay } from './find-way.ts';
import { searchManoeuvres } from './manoeuvre-search.ts';
import { type DangerKind, type Mishap, virtualMishaps } from './slips.ts';
import { defaultBudget, type Verdict, verdictOf } from './solver.ts';
import { boldStyle, type Style } from './style.ts';
import { firstWaypoint, trackBetween } from './waypoint.ts';

export const DEFAULT_TRIALS = 10;
/** The thesis's Eq. 6.1. */
export const HOLE_WEIGHT = 1.1;
const LONG_PRESS_CHANCE = 0.3;
const NEEDLESS_JUMP_CHANCE = 0.25;
/** The steps without progress after which a trial takes the solver's route. */
const PATIENCE = 4000;

export interface PlaytestOptions {
  readonly seed: number;
  readonly trials?: number;
  /** The solver's budget for finding out whether the level can be finished. */
  readonly budget?: number;
  /** Called before each trial, and may throw to cancel. */
  onTrial?(): void;
}

export interface Danger extends Mishap {
  /** Over all trials. */
  readonly count: number;
}

export interface PlaytestResult {
  /** The mean per trial of enemy damage plus 1.1 times hole damage. */
  readonly damage: number;
  readonly enemyDamage: number;
  readonly holeDamage: number;
  /** From left to right. */
  readonly dangers: readonly Danger[];
  /** Unless it is `playable`, the damage covers only the way up to `spot`. */
  readonly verdict: Verdict;
  readonly spot: Cell;
}

/** A quick player who likes to jump, and who often keeps a button down a tick too long. Those presses really happen. */
function humanLikeStyle(random: Random): Style {
  const bold = boldStyle(random);
  const longPress = (): number => Number(random.chance(LONG_PRESS_CHANCE));
  return {
    ...bold,
    choose(waypoint, footing, attempt) {
      const meant = bold.choose(waypoint, footing, attempt);
      const needless = meant.hold === 0 && random.chance(NEEDLESS_JUMP_CHANCE);
      const mark = meant.mark === null ? null : meant.mark + longPress() * waypoint.state.player.vx;
      if (needless) return { ...meant, mark: null, hold: 1 + random.below(8), aim: meant.aim + meant.heading * 160 };
      return { ...meant, mark, hold: meant.hold > 0 ? meant.hold + longPress() : 0 };
    },
  };
}

function tally(mishaps: readonly Mishap[]): Danger[] {
  const dangers = new Map<string, Danger>();
  for (const mishap of mishaps) {
    const key = `${mishap.row} ${mishap.column} ${mishap.kind}`;
    dangers.set(key, { ...mishap, count: (dangers.get(key)?.count ?? 0) + 1 });
  }
  return [...dangers.values()].sort((a, b) => a.column - b.column || a.row - b.row);
}

/** How dangerous a level is to a player whose timing slips: the human-like agent of Nam's thesis, section 6.5. */
export function playtest(
  rows: Rows,
  { seed, trials = DEFAULT_TRIALS, budget, onTrial }: PlaytestOptions,
): PlaytestResult {
  const terrain = new Terrain(rows);
  const start = firstWaypoint(newGame(terrain));
  const course = new Course(terrain, start.state, budget ?? defaultBudget(terrain.width));
  const way = findWay(course, start);
  const { spot } = course;
  course.budget = Number.POSITIVE_INFINITY;

  const mishaps = Array.from({ length: trials }, (_, trial) => {
    onTrial?.();
    const random = new Random(deriveSeed(seed, trial));
    const own = way.outcome === 'arrived' ? searchManoeuvres(course, start, humanLikeStyle(random), PATIENCE) : null;
    return virtualMishaps(course, start.state, trackBetween(start, own?.arrived ? own.end : way.end), random);
  });
  const dangers = tally(mishaps.flat());
  const meanOf = (kind: DangerKind): number =>
    sum(dangers.filter((danger) => danger.kind === kind).map(({ count }) => count)) / trials;
  const enemyDamage = meanOf('enemy');
  const holeDamage = meanOf('hole');
  const damage = enemyDamage + HOLE_WEIGHT * holeDamage;
  return { damage, enemyDamage, holeDamage, dangers, verdict: verdictOf(way), spot };
}
