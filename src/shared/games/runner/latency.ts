import { clamp, quantile } from '../../numbers.ts';

export const CLICK_SECONDS = 0.75;
export const LATENCY_MILLISECONDS = { min: -150, max: 500 } as const;
/** How many of the latest taps are counted. */
export const CALIBRATION_TAPS = 8;
const WIDEST_SPREAD_SECONDS = 0.08;

/** How long after its click a tap came. Wireless headphones are far later than any player is early. */
export function delayOf(tapSeconds: number): number {
  const earliest = -0.2;
  return tapSeconds - Math.floor((tapSeconds - earliest) / CLICK_SECONDS) * CLICK_SECONDS;
}

/** In milliseconds, from taps to a click every `CLICK_SECONDS`. Undefined until enough of them agree; a slip or two is ignored. */
export function latencyOf(tapSeconds: readonly number[]): number | undefined {
  const delays = tapSeconds.slice(-CALIBRATION_TAPS).map(delayOf);
  if (delays.length < CALIBRATION_TAPS || quantile(delays, 0.75) - quantile(delays, 0.25) > WIDEST_SPREAD_SECONDS)
    return undefined;
  const { min, max } = LATENCY_MILLISECONDS;
  return Math.round(clamp(1000 * quantile(delays, 0.5), min, max));
}
