import { type Loudness, SILENT_DECIBELS } from '../../shared/curve/loudness.ts';
import { roundTo } from '../../shared/numbers.ts';
import { Framer, hannWindow } from './framer.ts';
import { listenTo } from './mono.ts';
import type { OnProgress, SongSource } from './pcm.ts';

export interface SongAnalysis {
  readonly durationSeconds: number;
  readonly loudness: Loudness;
  /** The highest sample, from 0 to 1, of each 128/22050 s: one channel of peaks for a waveform. */
  readonly peaks: Float32Array;
}

const FRAME_SAMPLES = 2048;
const HOP_SAMPLES = 512;
const PEAK_SAMPLES = 128;
const WINDOW = hannWindow(FRAME_SAMPLES);

function windowedRms(frame: Float32Array): number {
  let energy = 0;
  for (let index = 0; index < FRAME_SAMPLES; index++) {
    const sample = frame[index] * WINDOW[index];
    energy += sample * sample;
  }
  return Math.sqrt(energy / FRAME_SAMPLES);
}

function peakOf(frame: Float32Array): number {
  let peak = 0;
  for (let index = 0; index < frame.length; index++) peak = Math.max(peak, Math.abs(frame[index]));
  return peak;
}

/** Measures a song, from its file or from decoded samples. */
export async function analyseSong(source: SongSource, onProgress?: OnProgress): Promise<SongAnalysis> {
  const levels: number[] = [];
  const peaks: number[] = [];
  const listeners = [
    new Framer(FRAME_SAMPLES, HOP_SAMPLES, (frame) => levels.push(windowedRms(frame))),
    new Framer(PEAK_SAMPLES, PEAK_SAMPLES, (frame) => peaks.push(peakOf(frame))),
  ];
  const { durationSeconds, gain } = await listenTo(source, listeners, onProgress);
  const decibels = levels.map((level) => roundTo(Math.max(SILENT_DECIBELS, 20 * Math.log10(level * gain)), 2));
  return {
    durationSeconds,
    loudness: { durationSeconds, decibels },
    peaks: new Float32Array(peaks).map((peak) => Math.min(1, peak * gain)),
  };
}
