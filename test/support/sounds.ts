import { Random } from '../../src/shared/random.ts';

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
