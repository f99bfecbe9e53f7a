import { sum } from '../numbers.ts';
import { SEGMENT_WIDTH } from './difficulty.ts';
import type { Cell } from './rows.ts';
import { spanAt } from './segments.ts';

/** A segment departs from its count when it is off by this factor, and by this much damage a run. */
const DEPARTING_FACTOR = 1.75;
const DEPARTING_DAMAGE = 0.35;

/** A place where the human-like tester comes to harm. */
export interface DangerSpot extends Cell {
  readonly kind: 'enemy' | 'hole';
  /** The share of its runs in which it does. */
  readonly share: number;
  /** What that adds to the damage of a run. */
  readonly damage: number;
}

/** Both figures are damage a run, over 28 columns. */
export interface Felt {
  readonly damage: number;
  /** What it would be if the level's damage were shared out by counted difficulty. */
  readonly expected: number;
  readonly departure: 'harder' | 'easier' | null;
}

function departureOf(damage: number, expected: number): Felt['departure'] {
  const [less, more] = [Math.min(damage, expected), Math.max(damage, expected)];
  if (more < less * DEPARTING_FACTOR || more - less < DEPARTING_DAMAGE) return null;
  return damage > expected ? 'harder' : 'easier';
}

/** For each segment that has a difficulty. `columns` holds where each begins, and then where the last one ends. */
export function feltOf(
  spots: readonly DangerSpot[],
  columns: readonly number[],
  difficulties: readonly number[],
): Felt[] {
  const damages = difficulties.map(() => 0);
  for (const { column, damage } of spots) {
    const index = spanAt(columns, column);
    if (index < damages.length) damages[index] += damage;
  }
  const lengths = difficulties.map((_, index) => (columns[index + 1] - columns[index]) / SEGMENT_WIDTH);
  const counted = sum(difficulties.map((difficulty, index) => difficulty * lengths[index]));
  const rate = counted > 0 ? sum(damages) / counted : 0;
  return difficulties.map((difficulty, index) => {
    const [damage, expected] = [damages[index] / lengths[index], difficulty * rate];
    return { damage, expected, departure: departureOf(damage, expected) };
  });
}
