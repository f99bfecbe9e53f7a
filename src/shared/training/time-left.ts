/** A time that is still to come, no more exact than it can be known. */
export function durationText(seconds: number): string {
  if (seconds < 58) return `${Math.max(5, 5 * Math.ceil(seconds / 5))} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 90 ? `${minutes} min` : `${(minutes / 60).toFixed(1)} h`;
}
