/** The lowest and the highest MIDI note of a Frets on Fire chart's second difficulty, which the runner learns from. */
export const CHART_NOTES: readonly [number, number] = [72, 76];
