import { roundTo } from '../../numbers.ts';
import type { MidiNote } from './jobs.ts';
import { frameCount, type Press, TAP_SECONDS, TICKS_PER_FRAME, TICKS_PER_SECOND } from './level.ts';

/** The fewest presses that a recording needs for a style to be learnt from it. */
export const FEWEST_PRESSES = 20;

/** The button must be seen to be up between two presses. */
const RELEASE_SECONDS = 0.04;
/** Starts closer than this are one press, as are the notes of a chord. */
const CLOSEST_SECONDS = 0.06;

/** Whether a press lasts long enough to float on. */
export const isHeld = ({ startSeconds, endSeconds }: Press): boolean => endSeconds - startSeconds > 0.2;

/** Puts presses in order within the song, merges those that start together and ends each before the next. */
export function tidyPresses(presses: readonly Press[], durationSeconds: number): Press[] {
  const merged: Press[] = [];
  for (const press of presses.toSorted((a, b) => a.startSeconds - b.startSeconds)) {
    if (!(press.startSeconds >= 0 && press.startSeconds < durationSeconds)) continue;
    const last = merged.at(-1);
    if (!last || press.startSeconds - last.startSeconds >= CLOSEST_SECONDS) merged.push(press);
    else merged[merged.length - 1] = { ...last, endSeconds: Math.max(last.endSeconds, press.endSeconds) };
  }
  return merged.map((press, index) => {
    const latest = Math.min(durationSeconds, (merged[index + 1]?.startSeconds ?? Infinity) - RELEASE_SECONDS);
    const endSeconds = Math.min(
      latest,
      press.endSeconds > press.startSeconds ? press.endSeconds : press.startSeconds + TAP_SECONDS,
    );
    return { ...press, startSeconds: roundTo(press.startSeconds, 3), endSeconds: roundTo(endSeconds, 3) };
  });
}

/** Whether the button is down, as 1 or 0, at each tick of the song. */
export function buttonsOf(presses: readonly Press[], durationSeconds: number): Uint8Array {
  const buttons = new Uint8Array(frameCount(durationSeconds) * TICKS_PER_FRAME);
  for (const { startSeconds, endSeconds } of presses) {
    const start = Math.round(startSeconds * TICKS_PER_SECOND);
    buttons.fill(1, start, Math.max(start + 1, Math.round(endSeconds * TICKS_PER_SECOND)));
  }
  return buttons;
}

/** One press for each note or chord from the lowest pitch given to the highest. */
export function pressesOfNotes(notes: readonly MidiNote[], [lowest, highest]: readonly number[]): Press[] {
  const presses = notes.filter(({ pitch }) => pitch >= lowest && pitch <= highest).map(({ press }) => press);
  return tidyPresses(presses, Infinity);
}
