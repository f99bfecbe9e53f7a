/** How near a press must start to a note to count as playing it. */
export const MATCH_SECONDS = 0.05;

/** The F-measure of found times against true ones, each matched at most once. Both are in order. */
export function fMeasure(found: readonly number[], truth: readonly number[]): number {
  let matches = 0;
  for (let one = 0, other = 0; one < found.length && other < truth.length; ) {
    const lead = truth[other] - found[one];
    if (Math.abs(lead) <= MATCH_SECONDS) matches++;
    if (lead >= -MATCH_SECONDS) one++;
    if (lead <= MATCH_SECONDS) other++;
  }
  return matches === 0 ? 0 : (2 * matches) / (found.length + truth.length);
}
