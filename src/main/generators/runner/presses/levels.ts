import { quantile } from '../../../../shared/numbers.ts';
import { BANDS, type Spectrogram } from '../../../audio/spectrogram.ts';

/** A spectrogram on a logarithmic scale that does not depend on the song's volume. */
export interface Levels {
  readonly frames: number;
  /** `BANDS` values per frame, from 0 for anything far below the song's loud passages. */
  readonly bands: Float32Array;
  /** Each frame's amplitude as a share of that of the loud passages; all 0 for a silent song. */
  readonly volume: Float32Array;
}

const SILENT_AMPLITUDE = 2e-5;
const FLOOR_SHARE = 0.01;

export function levelsOf({ amplitudes }: Spectrogram): Levels {
  const frames = amplitudes.length / BANDS;
  const totals = new Float32Array(frames).map((_, frame) => {
    let energy = 0;
    for (let index = frame * BANDS; index < (frame + 1) * BANDS; index++) energy += amplitudes[index] ** 2;
    return Math.sqrt(energy);
  });
  const loudest = quantile(totals, 1);
  const sounding = totals.filter((total) => total > loudest / 100);
  const scale = loudest > SILENT_AMPLITUDE ? 1 / quantile(sounding, 0.9) : 0;
  const bands = new Float32Array(amplitudes.length);
  for (let index = 0; index < bands.length; index++)
    bands[index] = Math.log(1 + (amplitudes[index] * scale) / FLOOR_SHARE);
  return { frames, bands, volume: totals.map((total) => total * scale) };
}
