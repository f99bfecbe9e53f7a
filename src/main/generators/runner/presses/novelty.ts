import { BANDS } from '../../../audio/spectrogram.ts';
import type { Levels } from './levels.ts';

/** The first band of each register: kick, bass, low middle, middle, presence and cymbals. */
const REGISTER_STARTS = [0, 5, 14, 32, 50, 66];

/**
 * Spectral flux in each register: how much louder its bands are over the `span` frames from each frame on than over
 * the same span before. A short span hears attacks, and a long one hears new notes.
 */
export function fluxByRegister({ frames, bands }: Levels, span: number): Float32Array[] {
  const series = REGISTER_STARTS.map(() => new Float32Array(frames));
  const registerOf = Uint8Array.from({ length: BANDS }, (_, band) =>
    REGISTER_STARTS.findLastIndex((start) => start <= band),
  );
  const widths = REGISTER_STARTS.map((start, register) => (REGISTER_STARTS[register + 1] ?? BANDS) - start);
  // Before the song there is silence; after it the last frame holds, so that its end is no event.
  const at = (frame: number, band: number): number =>
    frame < 0 ? 0 : bands[Math.min(frame, frames - 1) * BANDS + band];
  const rises = new Float64Array(BANDS);
  for (let frame = -span; frame < frames; frame++) {
    for (let band = 0; band < BANDS; band++) {
      rises[band] +=
        at(frame + span - 1, band) - at(frame - 1, band) - at(frame - 2, band) + at(frame - span - 2, band);
      const register = registerOf[band];
      if (frame >= 0 && rises[band] > 0) series[register][frame] += rises[band] / span / widths[register];
    }
  }
  return series;
}

export function meanOfSeries(series: readonly Float32Array[]): Float32Array {
  return series[0].map((_, frame) => series.reduce((total, values) => total + values[frame], 0) / series.length);
}
