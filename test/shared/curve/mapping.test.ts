import fc from 'fast-check';
import { LOUDNESS_UNIT_SECONDS, SILENT_DECIBELS } from '../../../src/shared/curve/loudness.ts';
import { curveFromLoudness, MAPPINGS } from '../../../src/shared/curve/mapping.ts';
import { range } from '../../../src/shared/numbers.ts';

const loudnessOf = (durationSeconds, level) => ({
  durationSeconds,
  decibels: range(Math.ceil(durationSeconds / LOUDNESS_UNIT_SECONDS)).map((frame) =>
    level(frame * LOUDNESS_UNIT_SECONDS),
  ),
});
function sampler(loudness, settings) {
  const { difficulty } = curveFromLoudness(loudness, settings).curve;
  return (seconds) => difficulty[Math.round(seconds / LOUDNESS_UNIT_SECONDS)];
}
const song = (time) => [-30, -22, -14, -26][Math.floor(time / 15)];
const MIDDLES = [7, 22, 37, 52];

test('relative spreads a song over the range, in the order of its loudness', () => {
  const [intro, verse, chorus, outro] = MIDDLES.map(sampler(loudnessOf(60, song)));
  expect([intro, chorus]).toEqual([0.05, 0.6]);
  expect([intro, outro, verse, chorus]).toEqual([intro, verse, chorus, outro].sort());
  expect(sampler(loudnessOf(60, song), { range: [0.2, 0.9] })(37)).toBe(0.9);
});

test('relative is the same at any volume', () => {
  const [loud, soft] = [0, -40].map((gain) => range(60).map(sampler(loudnessOf(60, (time) => song(time) + gain))));
  for (const [index, value] of loud.entries()) expect(soft[index]).toBeCloseTo(value, 4);
});

test('silence and fades at the ends do not squeeze the rest of the song', () => {
  const fade = (seconds) => (seconds <= 0 ? SILENT_DECIBELS : 20 * Math.log10(seconds / 6));
  const padded = (time) => (time < 16 ? fade(time - 10) - 30 : time >= 76 ? fade(82 - time) - 26 : song(time - 16));
  const at = sampler(loudnessOf(100, (time) => Math.max(SILENT_DECIBELS, padded(time))));
  for (const time of MIDDLES) expect(Math.abs(at(time + 16) - sampler(loudnessOf(60, song))(time))).toBeLessThan(0.03);
  expect([at(3), at(95)]).toEqual([0.05, 0.05]);
});

test.each([
  ['steady', () => -20],
  ['wavering', (time) => -20 + 0.3 * Math.sin(time)],
  ['beating', (time) => (time % 0.5 < 0.15 ? -12 : SILENT_DECIBELS)],
  ['fading out', (time) => -20 - 8 * Math.max(0, time - 54)],
])('a %s flat track stays flat and easy, and says why', (_, level) => {
  const values = range(90).map((step) => sampler(loudnessOf(60, level))(4 + step * 0.51));
  expect(Math.max(...values) - Math.min(...values)).toBeLessThan(0.06);
  expect(Math.max(...values)).toBeLessThan(0.25);
  expect(curveFromLoudness(loudnessOf(60, level)).notes).toEqual([expect.stringMatching(/hardly changes/)]);
});

test.each([SILENT_DECIBELS, -100])('silence at %i dB is easy under both mappings, and says why', (level) => {
  for (const mapping of MAPPINGS) {
    const { curve, notes } = curveFromLoudness(
      loudnessOf(10, () => level),
      { mapping },
    );
    expect(Math.max(...curve.difficulty)).toBeLessThanOrEqual(0.05);
    expect(notes).toEqual([expect.stringMatching(/silent/)]);
  }
});

test('more smoothing softens a step', () => {
  const rise = (smoothingSeconds) => sampler(loudnessOf(60, song), { smoothingSeconds })(31);
  expect(rise(8)).toBeLessThan(rise(0) - 0.05);
});

test('any loudness maps into the range', () => {
  const levels = fc.array(fc.integer({ min: SILENT_DECIBELS, max: 10 }), { maxLength: 300, size: 'max' });
  const property = fc.property(
    levels,
    fc.constantFrom(...MAPPINGS),
    fc.nat(10),
    (decibels, mapping, smoothingSeconds) => {
      const settings = { mapping, smoothingSeconds, range: [0.1, 0.7] };
      const { difficulty } = curveFromLoudness({ durationSeconds: 1, decibels }, settings).curve;
      return difficulty.length === decibels.length && difficulty.every((value) => value >= 0.1 && value <= 0.7);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});
