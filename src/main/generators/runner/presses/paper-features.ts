import { range } from '../../../../shared/numbers.ts';
import { BANDS, SPECTRA_PER_SECOND } from '../../../audio/spectrogram.ts';
import type { Levels } from './levels.ts';
import type { Moment } from './onsets.ts';
import { movingMean } from './series.ts';

const WIDE_BANDS = 10;
/** A third of half a second. */
const SUB_WINDOW_FRAMES = 15;
/** About 29 moments a second. */
const STRIDE = 3;

export const PAPER_STEP_SECONDS = STRIDE / SPECTRA_PER_SECOND;

/** The paper's features at even steps: a half-second window, as 3 sub-windows of 10 bands of growing width. */
export function paperMoments({ frames, bands }: Levels): Moment[] {
  const width = BANDS / WIDE_BANDS;
  const energies = range(WIDE_BANDS).map((wide) => {
    const series = new Float32Array(frames).map((_, frame) => {
      let energy = 0;
      for (let band = wide * width; band < (wide + 1) * width; band++)
        energy += Math.expm1(bands[frame * BANDS + band]) ** 2;
      return energy / width;
    });
    return movingMean(series, (SUB_WINDOW_FRAMES - 1) / 2).map((energy) => Math.log1p(Math.max(0, energy)) / 2);
  });
  return range(Math.ceil(frames / STRIDE)).map((step) => ({
    seconds: step * PAPER_STEP_SECONDS,
    features: [-1, 0, 1].flatMap((side) =>
      energies.map((series) => series[step * STRIDE + side * SUB_WINDOW_FRAMES] ?? 0),
    ),
  }));
}
