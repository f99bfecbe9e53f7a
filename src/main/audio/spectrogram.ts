import FFT from 'fft.js';
import { range } from '../../shared/numbers.ts';
import { Framer, hannWindow } from './framer.ts';
import { ANALYSIS_RATE, listenTo } from './mono.ts';
import { joinSamples, type OnProgress, type SongSource } from './pcm.ts';

const FRAME_SAMPLES = 1024;
const HOP_SAMPLES = 256;
const FRAMES_PER_PAGE = 1024;
const WINDOW = hannWindow(FRAME_SAMPLES);
/** 9 kHz: above it, files of different sample rates and codecs disagree. */
const TOP_BIN = 418;

export const BANDS = 80;
export const SPECTRA_PER_SECOND = ANALYSIS_RATE / HOP_SAMPLES;

/** One bin wide in the bass, then wider in step with pitch. */
const BAND_EDGES = range(BANDS + 1).map((band) => Math.max(band + 1, Math.round(TOP_BIN * 2 ** ((band - BANDS) / 16))));

export interface Spectrogram {
  readonly durationSeconds: number;
  /** The amplitude in each of `BANDS` bands, low to high, frame after frame. */
  readonly amplitudes: Float32Array;
}

export async function spectrogramOf(source: SongSource, onProgress?: OnProgress): Promise<Spectrogram> {
  const fft = new FFT(FRAME_SAMPLES);
  const input = new Float64Array(FRAME_SAMPLES);
  const output = new Float64Array(2 * FRAME_SAMPLES);
  const pages: Float32Array[] = [];
  let frames = 0;
  const framer = new Framer(FRAME_SAMPLES, HOP_SAMPLES, (frame) => {
    for (let index = 0; index < FRAME_SAMPLES; index++) input[index] = frame[index] * WINDOW[index];
    fft.realTransform(output, input);
    const offset = (frames++ % FRAMES_PER_PAGE) * BANDS;
    if (offset === 0) pages.push(new Float32Array(FRAMES_PER_PAGE * BANDS));
    const page = pages[pages.length - 1];
    for (let band = 0; band < BANDS; band++) {
      let energy = 0;
      for (let index = 2 * BAND_EDGES[band]; index < 2 * BAND_EDGES[band + 1]; index++) energy += output[index] ** 2;
      page[offset + band] = (2 * Math.sqrt(energy)) / FRAME_SAMPLES;
    }
  });
  const { durationSeconds } = await listenTo(source, [framer], onProgress);
  return { durationSeconds, amplitudes: joinSamples(pages).subarray(0, frames * BANDS) };
}
