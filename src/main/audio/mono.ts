import { decodeSong } from './decode.ts';
import { MonoMix, StereoFold } from './downmix.ts';
import type { OnProgress, SongSource } from './pcm.ts';
import { Resampler } from './resampler.ts';

/** Every analysis hears a song in mono at this rate, whatever its file's form. */
export const ANALYSIS_RATE = 22_050;

export interface Listener {
  push(samples: Float32Array): void;
  finish(): void;
}

/** Plays a song to listeners. `gain`, known only at the end, is what their samples should be multiplied by. */
export async function listenTo(
  source: SongSource,
  listeners: readonly Listener[],
  onProgress?: OnProgress,
): Promise<{ readonly durationSeconds: number; readonly gain: number }> {
  const fold = new StereoFold();
  const mix = new MonoMix();
  const resampler = new Resampler(ANALYSIS_RATE);
  let seconds = 0;
  for await (const block of decodeSong(source, onProgress)) {
    const samples = resampler.push(mix.push(...fold.push(block), block.sampleRate), block.sampleRate);
    for (const listener of listeners) listener.push(samples);
    seconds += block.channelData[0].length / block.sampleRate;
  }
  const rest = resampler.finish();
  for (const listener of listeners) {
    listener.push(rest);
    listener.finish();
  }
  return { durationSeconds: Math.round(seconds * 1e6) / 1e6, gain: fold.gain };
}
