import { execFileSync } from 'node:child_process';
import tonejsMidi from '@tonejs/midi';
import { wavHeader } from '../../src/main/audio/containers/wav.ts';
import { Random } from '../../src/shared/random.ts';
import './realms.ts';

/** `sample` is given the time in seconds. */
export const synthesise = (seconds, sampleRate, sample) =>
  new Float32Array(Math.round(seconds * sampleRate)).map((_, index) => sample(index / sampleRate));

export const sine = (hertz, time) => Math.sin(2 * Math.PI * hertz * time);

export const chord = (time) => (sine(220, time) + sine(554, time) + sine(1319, time)) / 3;

/** A song that is decoded already. */
export const decoded = (sampleRate, ...channelData) => ({ name: 'test song', sampleRate, channelData });

/** Kicks, snares and hats at irregular times and strengths, with those times. */
export function drumTrack(seed, { seconds = 30, gaps = [0.2, 0.9], hiss = 0, drums = [0, 1, 2] } = {}) {
  const random = new Random(seed);
  const rate = 22_050;
  const noise = () => random.between(-1, 1);
  const sounds = [
    (time) => sine(55 + 60 * Math.exp(-time * 30), time) * Math.exp(-time * 18),
    (time) => (0.7 * noise() + 0.3 * sine(190, time)) * Math.exp(-time * 28),
    (time) => 0.4 * noise() * sine(7000, time) * Math.exp(-time * 60),
  ];
  const samples = synthesise(seconds, rate, () => hiss * noise());
  const hits = [];
  for (let time = 0.5; time < seconds - 0.5; time += random.between(...gaps)) {
    const [drum, strength, start] = [random.pick(drums), random.between(0.4, 0.8), Math.round(time * rate)];
    for (let index = 0; index < 0.4 * rate; index++) samples[start + index] += strength * sounds[drum](index / rate);
    hits.push({ time, drum });
  }
  return { song: decoded(rate, samples), hits, times: hits.map(({ time }) => time) };
}

/** A decoded song as the bytes of a 16-bit WAV file. */
export function wavBytes({ sampleRate, channelData }) {
  const { length: channels } = channelData;
  const samples = new Int16Array(channels * channelData[0].length).map((_, index) =>
    Math.round(32767 * channelData[index % channels][Math.floor(index / channels)]),
  );
  return Buffer.concat([wavHeader(1, channels, sampleRate, 16, samples.byteLength), new Uint8Array(samples.buffer)]);
}

/** A MIDI file of [pitch, seconds, length] notes. */
export function midiBytes(notes) {
  const midi = new tonejsMidi.Midi();
  const track = midi.addTrack();
  for (const [pitch, time, duration] of notes) track.addNote({ midi: pitch, time, duration });
  return Buffer.from(midi.toArray());
}

export const ffmpeg = (...args) => execFileSync('ffmpeg', ['-v', 'error', '-y', ...args], { maxBuffer: 2 ** 28 });

/** Irregular taps and holds, with rests. */
export function randomTiming(seed, durationSeconds) {
  const random = new Random(seed);
  const presses = [];
  for (let time = random.next(); time < durationSeconds; ) {
    const gap = random.pick([0.12, 0.25, 0.25, 0.25, 0.37, 0.5, 0.5, random.between(0.1, 2)]);
    presses.push({ startSeconds: time, endSeconds: time + (random.chance(0.3) ? gap - 0.05 : 0.08) });
    time += gap;
  }
  return { durationSeconds, presses };
}

/** Bytes with a few changes, mostly near the start where the headers are, and sometimes cut short. */
export function mangled(bytes, random) {
  const copy = Buffer.from(random.chance(0.2) ? bytes.subarray(0, random.below(bytes.length)) : bytes);
  for (let changes = 1 + random.below(6); changes > 0; changes--) {
    copy[random.below(random.pick([60, 200, copy.length]))] = random.pick([0, 255, 127, random.below(256)]);
  }
  return copy;
}
