import { clamp } from '../../shared/numbers.ts';
import { wavHeader } from './containers/wav.ts';
import { decodeSong, probeSong } from './decode.ts';
import { MonoMix, StereoFold } from './downmix.ts';
import { ANALYSIS_RATE } from './mono.ts';
import type { OnProgress, Pcm, SongSource } from './pcm.ts';
import { Resampler } from './resampler.ts';

const HIGHEST_RATE = 48_000;
/** A longer song plays in mono at the analysis rate, which keeps two hours near 300 MB. */
const FULL_QUALITY_SECONDS = 20 * 60;
const INTEGER_FORMAT = 1;

function interleave(channels: readonly Float32Array[], gain: number): Uint8Array {
  const samples = new Int16Array(channels[0].length * channels.length);
  channels.forEach((channel, offset) => {
    for (let index = 0; index < channel.length; index++) {
      samples[index * channels.length + offset] = Math.round(clamp(channel[index] * gain, -1, 1) * 32767);
    }
  });
  return new Uint8Array(samples.buffer);
}

function secondsOf(source: SongSource): number {
  if (typeof source === 'string') return probeSong(source).seconds;
  return (source.channelData[0]?.length ?? 0) / source.sampleRate;
}

/** A song as a 16-bit WAV file. It comes from the same decoder as the analysis, so their times agree exactly. */
export async function songAsWav(source: SongSource, onProgress?: OnProgress): Promise<Uint8Array> {
  const isLong = secondsOf(source) > FULL_QUALITY_SECONDS;
  const fold = new StereoFold();
  const mix = new MonoMix();
  const channelsOf = (block: Pcm): readonly Float32Array[] =>
    isLong ? [mix.push(...fold.push(block), block.sampleRate)] : fold.push(block);
  const parts: Uint8Array[] = [];
  const resamplers: Resampler[] = [];
  let rate = 0;
  let gain = 1;
  for await (const block of decodeSong(source, onProgress)) {
    rate ||= Math.min(Math.round(block.sampleRate), isLong ? ANALYSIS_RATE : HIGHEST_RATE);
    // Headroom for a fold of many channels.
    gain = block.channelData.length > 2 ? 0.5 : 1;
    const channels = channelsOf(block).map((samples, channel) => {
      resamplers[channel] ??= new Resampler(rate);
      return resamplers[channel].push(samples, block.sampleRate);
    });
    parts.push(interleave(channels, gain));
  }
  const rest = resamplers.map((resampler) => resampler.finish());
  parts.push(interleave(rest, gain));
  const dataBytes = parts.reduce((total, part) => total + part.length, 0);
  return Buffer.concat([wavHeader(INTEGER_FORMAT, resamplers.length, rate, 16, dataBytes), ...parts]);
}
