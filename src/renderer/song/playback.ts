import { create } from 'zustand';
import { clamp } from '../../shared/numbers.ts';
import { reportFailure } from '../shell/notices.ts';
import { commandStore } from '../shell/stores.ts';

export interface Stretch {
  readonly start: number;
  readonly end: number;
}

interface Playback {
  readonly durationSeconds: number;
  readonly playing: boolean;
  readonly loop: Stretch | null;
}

export const usePlayback = commandStore<Playback>({ durationSeconds: 0, playing: false, loop: null });

/** The one playhead of song and level. `seeks` counts the jumps that the user made in the song. */
export const usePlayhead = create(() => ({ seconds: 0, seeks: 0 }));

/** The only clock. It always plays WAV, in which a seek is exact. */
export const audio = new Audio();

const SILENCE_RATE = 4000;

/** Gives a document without a song a clock all the same. */
export function silentWav(seconds: number): Uint8Array {
  const samples = Math.ceil(seconds * SILENCE_RATE);
  const bytes = new Uint8Array(44 + samples).fill(128, 44);
  bytes.set(new TextEncoder().encode('RIFF....WAVEfmt ....................data'));
  const view = new DataView(bytes.buffer);
  const [monoPcm, eightBits] = [0x0001_0001, 0x0008_0001];
  const fields = {
    4: 36 + samples,
    16: 16,
    20: monoPcm,
    24: SILENCE_RATE,
    28: SILENCE_RATE,
    32: eightBits,
    40: samples,
  };
  for (const [offset, value] of Object.entries(fields)) view.setUint32(Number(offset), value, true);
  return bytes;
}

/** Silence with a short click at each of the times. */
export function clickingWav(seconds: number, times: readonly number[]): Uint8Array {
  const bytes = silentWav(seconds);
  const click = Uint8Array.from({ length: 100 }, (_, index) => 128 + (100 - index) * Math.sin((index * Math.PI) / 2));
  for (const time of times) bytes.set(click, 44 + Math.round(time * SILENCE_RATE));
  return bytes;
}

/** It must be revoked. */
export function wavAddress(wav: Uint8Array): string {
  return URL.createObjectURL(new Blob([wav as Uint8Array<ArrayBuffer>], { type: 'audio/wav' }));
}

/** Returns its clean-up. */
export function setTrack(wav: Uint8Array, durationSeconds: number): () => void {
  const address = wavAddress(wav);
  audio.src = address;
  usePlayback.setState({ durationSeconds, playing: false, loop: null });
  movePlayhead(usePlayhead.getState().seconds);
  return () => {
    audio.removeAttribute('src');
    audio.load();
    URL.revokeObjectURL(address);
  };
}

export function movePlayhead(seconds: number): void {
  const inTrack = clamp(seconds, 0, usePlayback.getState().durationSeconds);
  audio.currentTime = inTrack;
  usePlayhead.setState({ seconds: inTrack });
}

/** Moves the playhead, and has the level scroll to it. */
export function seek(seconds: number): void {
  movePlayhead(seconds);
  usePlayhead.setState(({ seeks }) => ({ seeks: seeks + 1 }));
}

export function setLoop(loop: Stretch | null): void {
  usePlayback.setState({ loop });
}

let frame = 0;

function followClock(): void {
  const { loop } = usePlayback.getState();
  if (loop && audio.currentTime >= loop.end) audio.currentTime = loop.start;
  usePlayhead.setState({ seconds: audio.currentTime });
  cancelAnimationFrame(frame);
  if (!audio.paused) frame = requestAnimationFrame(followClock);
}

export async function togglePlaying(): Promise<void> {
  if (!audio.paused) return audio.pause();
  const { loop, durationSeconds } = usePlayback.getState();
  const { start, end } = loop ?? { start: 0, end: durationSeconds };
  const { seconds } = usePlayhead.getState();
  if (seconds < start || seconds >= end - 0.05) seek(start);
  await audio
    .play()
    .catch((error: Error) => error.name === 'AbortError' || reportFailure('The song cannot play', error));
}

for (const event of ['play', 'pause']) {
  audio.addEventListener(event, () => {
    usePlayback.setState({ playing: !audio.paused });
    followClock();
  });
}
// Frames stop in a hidden window, but a loop must not.
audio.addEventListener('timeupdate', () => audio.paused || followClock());
audio.addEventListener('ended', () => usePlayback.getState().loop && togglePlaying());
