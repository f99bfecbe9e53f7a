import { InputError } from '../../shared/errors.ts';

/** Decoded sound, or a stretch of it: one array of samples from -1 to 1 for each channel, in WAV order. */
export interface Pcm {
  readonly sampleRate: number;
  readonly channelData: readonly Float32Array[];
}

/** The path of an audio file, or a song that is decoded already, with the name to use in messages. */
export type SongSource = string | (Pcm & { readonly name: string });

/** Told the share of the work that is done, from 0 to 1. */
export type OnProgress = (done: number) => void;

export const AUDIO_LIMITS = { minutes: 120, channels: 16, lowestRate: 4000, highestRate: 384_000 } as const;

export function checkShape(name: string, sampleRate: number, channels: number): void {
  const { lowestRate, highestRate } = AUDIO_LIMITS;
  if (!(sampleRate >= lowestRate && sampleRate <= highestRate)) {
    throw new InputError(`${name}: its sample rate of ${sampleRate} Hz is outside ${lowestRate} to ${highestRate} Hz`);
  }
  if (!(channels >= 1 && channels <= AUDIO_LIMITS.channels)) {
    throw new InputError(`${name}: it has ${channels} channels, and a song may have 1 to ${AUDIO_LIMITS.channels}`);
  }
}

export function checkLength(name: string, seconds: number): void {
  if (seconds > AUDIO_LIMITS.minutes * 60) {
    throw new InputError(`${name}: the song is longer than the limit of ${AUDIO_LIMITS.minutes} minutes`);
  }
}

export function joinSamples(parts: readonly Float32Array[]): Float32Array {
  const joined = new Float32Array(parts.reduce((total, part) => total + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}
