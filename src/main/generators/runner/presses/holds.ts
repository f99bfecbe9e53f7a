import { type Press, TAP_SECONDS } from '../../../../shared/games/runner/level.ts';
import { range, sum } from '../../../../shared/numbers.ts';
import { BANDS, SPECTRA_PER_SECOND } from '../../../audio/spectrogram.ts';
import type { Levels } from './levels.ts';

const SHORTEST_HOLD_SECONDS = 0.45;
const LONGEST_HOLD_SECONDS = 3;
/** Time to lift the finger before the next press. */
const BREATH_SECONDS = 0.15;
/** In frames from the onset: just before it, and once its attack has passed. */
const BEFORE = -5;
const SETTLED = 9;
/** A note lasts while the bands that it raised keep this share of their rise. */
const LASTING_SHARE = 0.55;
/** The least rise of all bands together, in natural logarithms, that counts as a note. */
const LEAST_RISE = 2;

/** For how long the sound that starts at a moment goes on, up to `mostSeconds`. */
function noteSeconds({ frames, bands }: Levels, seconds: number, mostSeconds: number): number {
  const onset = Math.round(seconds * SPECTRA_PER_SECOND);
  const at = (offset: number, band: number): number => bands[(onset + offset) * BANDS + band] ?? 0;
  const rises = range(BANDS).map((band) => Math.max(0, at(SETTLED, band) - at(BEFORE, band)));
  if (sum(rises) < LEAST_RISE) return 0;
  const remaining = (offset: number): number =>
    sum(rises.map((rise, band) => rise * Math.min(rise, at(offset, band) - at(BEFORE, band))));
  const least = LASTING_SHARE * remaining(SETTLED);
  const end = Math.min(frames - onset, mostSeconds * SPECTRA_PER_SECOND);
  let offset = SETTLED;
  // Two looks a little apart, so that a wobble does not end the note.
  while (offset < end && Math.max(remaining(offset), remaining(offset + 3)) > least) offset++;
  return offset / SPECTRA_PER_SECOND;
}

/** Makes a press of each start: a hold where a long note begins, and a tap elsewhere. */
export function pressesFromStarts(starts: readonly number[], levels: Levels): Press[] {
  return starts.map((startSeconds, index) => {
    const room = Math.min(LONGEST_HOLD_SECONDS, (starts[index + 1] ?? Infinity) - startSeconds - BREATH_SECONDS);
    const seconds = room < SHORTEST_HOLD_SECONDS ? 0 : noteSeconds(levels, startSeconds, room);
    return { startSeconds, endSeconds: startSeconds + (seconds < SHORTEST_HOLD_SECONDS ? TAP_SECONDS : seconds) };
  });
}
