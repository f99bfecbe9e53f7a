import { analyseSong } from '../../../src/main/audio/analyse.ts';
import { Resampler } from '../../../src/main/audio/resampler.ts';
import { curveFromLoudness } from '../../../src/shared/curve/mapping.ts';
import { mean, range } from '../../../src/shared/numbers.ts';
import { chord, decoded, sine, synthesise } from '../../support/sounds.ts';

const swell = (time) => chord(time) * (0.3 + 0.28 * sine(0.13, time));
const samples = synthesise(8, 22_050, swell);
const scaled = (gain) => samples.map((sample) => gain * sample);
const decibelsOf = async (...channels) => (await analyseSong(decoded(22_050, ...channels))).loudness.decibels;
const largestGap = (one, other) => Math.max(...one.map((value, index) => Math.abs(value - other[index])));

test("the absolute mapping is OPARL's recipe, without its distortion at the ends", async () => {
  const energies = range(1 + Math.floor(samples.length / 512)).map((frame) => {
    const windowed = range(2048).map(
      (n) => (samples[frame * 512 - 1024 + n] ?? 0) * (0.5 - 0.5 * Math.cos((Math.PI * n) / 1024)),
    );
    return Math.log10(Math.sqrt(mean(windowed.map((sample) => sample ** 2))));
  });
  const recipe = range(energies.length - 100).map((start) => 1 + mean(energies.slice(start, start + 100)) / 2.5);
  const { loudness } = await analyseSong(decoded(44_100, synthesise(8, 44_100, swell)));
  const { difficulty } = curveFromLoudness(loudness, { mapping: 'absolute' }).curve;
  expect(difficulty).toHaveLength(energies.length);
  expect(largestGap(recipe, difficulty.slice(50))).toBeLessThan(0.001);
  expect(difficulty[0]).toBeCloseTo(1 + mean(energies.slice(0, 50)) / 2.5, 2);
});

test.each([
  ['stereo', [1, 1]],
  ['stereo in opposite phase', [1, -1]],
  ['5.1 in the front pair', [1, 1, 0, 0, 0, 0]],
  ['5.1 in the centre', [0, 0, 1, 0, 0, 0]],
  ['5.1 in every speaker', [1, 1, 1, 1, 1, 1]],
  ['5.1 with quieter surrounds', [1, 1, 0.7, 0.2, 0.4, 0.4]],
])('%s is as loud as mono', async (_, gains) => {
  expect(largestGap(await decibelsOf(samples), await decibelsOf(...gains.map(scaled)))).toBeLessThan(0.05);
});

test('samples that are not numbers count as silence', async () => {
  const broken = samples.map((sample, index) => (index % 5000 === 0 ? [Number.NaN, Infinity][index % 3] : sample));
  expect(largestGap(await decibelsOf(samples), await decibelsOf(broken))).toBeLessThan(0.1);
});

test('an analysis survives cloning, has its peak where the sound is, and reports progress to the end', async () => {
  const progress = [];
  const click = synthesise(4, 48_000, (time) => (time >= 3 && time < 3.002 ? 0.5 : 0));
  const analysis = structuredClone(await analyseSong(decoded(48_000, click), (done) => progress.push(done)));
  const { peaks, durationSeconds } = analysis;
  expect((peaks.indexOf(Math.max(...peaks)) / peaks.length) * durationSeconds).toBeCloseTo(3, 1);
  expect(progress).toEqual(progress.toSorted());
  expect(progress.at(-1)).toBe(1);
});

test.each([8000, 44_100, 48_000, 192_000])('resampling from %i Hz in uneven pieces keeps a tone in time', (rate) => {
  const input = synthesise(0.5, rate, (time) => sine(440, time) + (rate > 40_000 ? sine(18_000, time) : 0));
  const resampler = new Resampler(22_050);
  const cuts = [0, 3, 1000, 1001, 2777, input.length];
  const output = cuts.slice(1).flatMap((end, index) => [...resampler.push(input.subarray(cuts[index], end), rate)]);
  output.push(...resampler.finish());
  expect(output).toHaveLength(11_025);
  const expected = synthesise(0.5, 22_050, (time) => sine(440, time));
  expect(largestGap(output.slice(50, -50), expected.slice(50))).toBeLessThan(0.01);
});
