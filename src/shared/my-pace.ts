import { clamp, quantile, roundTo } from './numbers.ts';
import { PLAYER_PACES } from './players.ts';

export const SLOWEST_PACE = 120;
/** People get better, so only the latest times count. */
const REMEMBERED_TIMES = 24;

/** The nearest pace that a level can be made for. */
export function usablePace(seconds: number): number {
  return roundTo(clamp(seconds, PLAYER_PACES.speedrunner, SLOWEST_PACE), 1);
}

export function withSegmentTime(times: readonly number[], seconds: number): readonly number[] {
  return [...times, roundTo(seconds, 2)].slice(-REMEMBERED_TIMES);
}

/** The pace of the player "me": the middle one of the user's times, so that a tea break changes nothing. */
export function myPaceOf(times: readonly number[]): number | null {
  return times.length === 0 ? null : usablePace(quantile(times, 0.5));
}
