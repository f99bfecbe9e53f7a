import { decodeSong } from '../../../../src/main/audio/decode.ts';
import { joinSamples } from '../../../../src/main/audio/pcm.ts';
import { Resampler } from '../../../../src/main/audio/resampler.ts';
import { shippedFile } from '../../../../src/main/files/locations.ts';
import { generateRunner } from '../../../../src/main/generators/runner/generate.ts';
import { pressDetector } from '../../../../src/main/generators/runner/presses/detect.ts';
import { fMeasure } from '../../../../src/main/generators/runner/presses/matching.ts';
import { pressesFromMidi } from '../../../../src/main/generators/runner/presses/midi.ts';
import { loadPressModels } from '../../../../src/main/generators/runner/presses/model.ts';
import { playThrough } from '../../../../src/shared/games/runner/game.ts';
import { METHODS } from '../../../../src/shared/level/generated-level.ts';
import { range } from '../../../../src/shared/numbers.ts';
import { Random } from '../../../../src/shared/random.ts';
import { chord, decoded, drumTrack, mangled, midiBytes, synthesise } from '../../../support/sounds.ts';

const models = await loadPressModels();
const detect = async (song, method = 'studio') => (await pressDetector(song, method))(models[method]);
const startsOf = ({ presses }) => presses.map(({ startSeconds }) => startSeconds);

test('the F-measure matches each time at most once, within 50 ms', () => {
  expect(fMeasure([1, 1.02, 2.06, 3], [1.01, 2, 2.96])).toBeCloseTo(4 / 7);
  expect(fMeasure([], [])).toBe(0);
});

test.each([{}, { hiss: 0.02 }, { gaps: [0.13, 0.4] }, { gaps: [0.6, 2], hiss: 0.01 }, { drums: [0] }])(
  'presses land on irregular drum hits (%j)',
  async (options) => {
    const { song, times } = drumTrack(11, { seconds: 20, ...options });
    expect(fMeasure(startsOf(await detect(song)), times)).toBeGreaterThanOrEqual(0.8);
  },
);

test.each(METHODS)('silence gets no presses from %s, alone or within a song', async (method) => {
  const silence = new Float32Array(5 * 22_050);
  expect(await detect(decoded(22_050, silence), method)).toMatchObject({
    presses: [],
    notes: [expect.stringMatching(/silent/)],
  });
  const [drums] = drumTrack(1, { seconds: 5 }).song.channelData;
  const starts = startsOf(await detect(decoded(22_050, joinSamples([silence, drums, silence])), method));
  expect(starts.length).toBeGreaterThan(0);
  expect(starts.filter((seconds) => seconds < 5 || seconds > 10)).toEqual([]);
});

test('a long note becomes a hold, and a short one a tap', async () => {
  const notes = synthesise(8, 22_050, (time) =>
    (time % 4 > 1 && time % 4 < 2.2) || (time % 4 > 3 && time % 4 < 3.1) ? chord(time) / 2 : 0,
  );
  const faded = notes.map((sample, index) => sample * Math.min(1, Math.abs(((index / 22_050) % 4) - 2.2) * 20));
  const { presses } = await detect(decoded(22_050, faded));
  const lengthAt = (seconds) => {
    const { startSeconds, endSeconds } = presses.find((press) => Math.abs(press.startSeconds - seconds) < 0.05);
    return endSeconds - startSeconds;
  };
  expect(Math.abs(lengthAt(5) - 1.2)).toBeLessThan(0.15);
  expect(lengthAt(7)).toBeLessThan(0.1);
});

const blocks = [];
for await (const { channelData } of decodeSong(shippedFile('assets/demo-song.ogg'))) blocks.push(channelData[0]);
const left = joinSamples(blocks).subarray(10 * 44_100, 45 * 44_100);
const demoDetector = await pressDetector(decoded(44_100, left), 'studio');

describe('the demo song', () => {
  const atDensity = (density) => demoDetector(models.studio, density);

  test('gets the same presses at another volume and sample rate', async () => {
    const usual = startsOf(atDensity());
    expect(
      startsOf(
        await detect(
          decoded(
            44_100,
            left.map((sample) => sample / 50),
          ),
        ),
      ),
    ).toEqual(usual);
    const resampled = decoded(48_000, new Resampler(48_000).push(left, 44_100));
    expect(fMeasure(startsOf(await detect(resampled)), usual)).toBeGreaterThan(0.97);
  });

  test('gets more presses as the density rises, and a clean level at each', () => {
    const levels = [0, 0.25, 0.5, 0.75, 1].map(
      (density, seed) => generateRunner(atDensity(density), { method: 'studio', seed }).level,
    );
    for (const [index, level] of levels.entries()) {
      expect(level.presses.length).toBeGreaterThan(levels[index - 1]?.presses.length ?? 0);
      const greens = level.elements.filter(({ kind }) => kind === 'green').length;
      expect(playThrough(level)).toMatchObject({ hits: 0, greens });
      expect(playThrough(level, []).hits).toBeGreaterThan(10);
    }
  });
});

describe('a MIDI file', () => {
  const bytes = midiBytes([
    [72, 0.5, 0.1],
    [74, 0.5, 0.1],
    [40, 1, 0.1],
    [76, 2, 1],
  ]);

  test('gives a press for each chord in the range, held if it is long', () => {
    expect(pressesFromMidi(bytes, 'a.mid')).toHaveLength(3);
    expect(pressesFromMidi(bytes, 'a.mid', [72, 76])).toEqual([
      { startSeconds: 0.5, endSeconds: 0.58 },
      { startSeconds: 2, endSeconds: 3 },
    ]);
  });

  test('is refused wherever it is cut off', () => {
    for (const length of range(bytes.length)) {
      expect(() => pressesFromMidi(bytes.subarray(0, length), 'a.mid')).toThrow(
        /^a\.mid: (not a MIDI|the file is cut off)/,
      );
    }
  });

  test('is refused if a length leads back to its own event', () => {
    const loop = Buffer.from('MThd\0\0\0\x06\0\0\0\x01\0\x60MTrk\0\0\0\x08\0\xff\x7f\x8f\xff\xff\xff\x78', 'latin1');
    expect(() => pressesFromMidi(loop, 'a.mid')).toThrow(/damaged/);
  });

  test('gives presses or one clear line when mangled', () => {
    const random = new Random(1);
    for (let trial = 0; trial < 500; trial++) {
      let outcome = false;
      try {
        outcome = pressesFromMidi(mangled(bytes, random), 'a.mid').every(
          (press) => press.endSeconds > press.startSeconds,
        );
      } catch (error) {
        outcome = error.name === 'InputError';
      }
      expect(outcome).toBe(true);
    }
  });
});
