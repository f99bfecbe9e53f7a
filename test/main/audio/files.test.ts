import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { analyseSong } from '../../../src/main/audio/analyse.ts';
import { withoutSplitHeader } from '../../../src/main/audio/containers/flac.ts';
import { probeSong } from '../../../src/main/audio/decode.ts';
import { songAsWav } from '../../../src/main/audio/playback.ts';
import { curveFromLoudness } from '../../../src/shared/curve/mapping.ts';
import { isInputError } from '../../../src/shared/errors.ts';
import { Random } from '../../../src/shared/random.ts';
import { describeNeeding, programPath } from '../../support/outside-data.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { chord, decoded, ffmpeg, mangled, synthesise, wavBytes } from '../../support/sounds.ts';

const scratch = scratchFolder();
const SECONDS = 5;
const swell = synthesise(SECONDS, 44_100, (time) => chord(time) * (0.4 - 0.3 * Math.cos(1.6 * time)));
const song = decoded(44_100, swell, swell);
const wav = wavBytes(song);

function save(name, ...parts) {
  writeFileSync(scratch(name), Buffer.concat(parts));
  return scratch(name);
}

async function expectSameCurves(source) {
  const [expected, actual] = [await original, await analyseSong(source)];
  expect(Math.abs(actual.durationSeconds - SECONDS)).toBeLessThan(0.08);
  for (const mapping of ['relative', 'absolute']) {
    const [one, other] = [expected, actual].map(
      ({ loudness }) => curveFromLoudness(loudness, { mapping }).curve.difficulty,
    );
    const errors = one.slice(0, -60).map((value, index) => Math.abs(value - other[index]));
    expect(Math.max(...errors)).toBeLessThan(0.02);
  }
}
const original = analyseSong(song);

async function expectRefusal(path, cause) {
  const error = await analyseSong(path).catch((thrown) => thrown);
  expect(error).toMatchObject({ name: 'InputError', message: expect.stringMatching(cause) });
  expect(error.message.startsWith(`${path}: `)).toBe(true);
}

function withUint32(bytes, position, value) {
  const copy = Buffer.from(bytes);
  copy.writeUInt32LE(value, position);
  return copy;
}

describe('WAV files', () => {
  test('open under any name and in any folder', async () => {
    mkdirSync(scratch('été 노래 (1)'));
    await expectSameCurves(save('été 노래 (1)/SONG.MP3', wav));
  });

  test.each([0, 0xffffffff, 0x7ffff000])('open when streamed with a length of %i', (size) =>
    expectSameCurves(save('streamed.wav', withUint32(wav, 40, size))),
  );

  test.each(['odd\0', 'odd'])('open with an odd chunk before the sound, padded or not, and tags after', (text) => {
    const chunk = Buffer.from(`bext\x03\0\0\0${text}`);
    return expectSameCurves(
      save('odd.wav', wav.subarray(0, 36), chunk, wav.subarray(36), Buffer.alloc(99_999, 'LIST')),
    );
  });

  test('are refused for a size, rate or length beyond the limits', async () => {
    await expectRefusal(save('huge.wav', withUint32(wav, 40, 0xf0000000)), /cut off/);
    await expectRefusal(save('slow.wav', withUint32(wav, 24, 1)), /sample rate of 1 Hz/);
    const header = withUint32(withUint32(withUint32(wav.subarray(0, 44), 20, 0x10001), 24, 4000), 32, 0x80001);
    await expectRefusal(save('long.wav', withUint32(header, 40, 0), Buffer.alloc(4000 * 7300)), /limit of 120 minutes/);
  });
});

test('what is not a song is refused with its cause', async () => {
  const random = new Random(1);
  await expectRefusal(scratch('missing.mp3'), /no such file/);
  await expectRefusal(scratch(), /is a folder/);
  await expectRefusal(save('empty.mp3'), /is empty/);
  await expectRefusal(save('words.mp3', Buffer.from('la la la\n'.repeat(500))), /not an audio file/);
  await expectRefusal(
    save(
      'noise.mp3',
      new Uint8Array(400_000).map(() => random.below(256)),
    ),
    /not an audio file/,
  );
  await expectRefusal(save('header.wav', withUint32(wav.subarray(0, 44), 40, 0)), /holds no audio/);
});

test('a piece of FLAC never ends inside what may be the header of a frame', () => {
  const piece = (...end) => Uint8Array.of(...new Uint8Array(40), ...end);
  expect(withoutSplitHeader(piece(0xff, 0xf8, 1, 2))).toHaveLength(40);
  expect(withoutSplitHeader(piece(0xff))).toHaveLength(40);
  expect(withoutSplitHeader(piece(0xff, 0x11))).toHaveLength(42);
});

const FORMS = {
  'u8.wav': '-c:a pcm_u8',
  's24.wav': '-c:a pcm_s24le -ar 96000',
  'float.wav': '-c:a pcm_f32le -ar 192000',
  'mono.wav': '-af pan=mono|c0=c0 -ar 22050',
  'rf64.wav': '-rf64 always',
  'adpcm.wav': '-c:a adpcm_ms',
  'surround.wav': '-ac 6',
  'surround.ogg': '-af pan=5.1|FC=c0',
  'song.aiff': '-write_id3v2 1 -metadata title=Song',
  'float.aiff': '-c:a pcm_f32be',
  'song.flac': '-ar 48000',
  'flac.oga': '-c:a flac',
  'song.mp3': '-q:a 4',
  'low.mp3': '-ar 22050 -q:a 2',
  'bare.mp3': '-write_xing 0 -id3v2_version 0 -q:a 4',
  'song.ogg': '-q:a 3',
  'song.opus': '-b:a 96k',
  'song.m4a': '-b:a 128k',
  'fast.m4a': '-movflags faststart',
};
const PLAIN = ['s24.wav', 'song.aiff', 'song.flac', 'song.mp3', 'bare.mp3', 'song.ogg', 'song.opus'];

describeNeeding('ffmpeg', programPath('ffmpeg'), 'encoded files', () => {
  const bytesOf = (name) => readFileSync(scratch(name));
  beforeAll(() => {
    const outputs = Object.entries(FORMS).flatMap(([name, options]) => [...options.split(' '), scratch(name)]);
    ffmpeg('-i', save('song.wav', wav), ...outputs);
  });

  test.each(Object.keys(FORMS))('%s gives the same curves', (name) => expectSameCurves(scratch(name)));

  test.each([...PLAIN, 'flac.oga', 'song.m4a', 'fast.m4a'])('%s is refused when cut off', async (name) => {
    const bytes = bytesOf(name);
    for (const share of [0.001, 0.37, 0.9]) {
      await expectRefusal(save('cut', bytes.subarray(0, 16 + share * bytes.length)), /cut off|damaged/);
    }
  });

  test.each(['wav', 'aiff', 'flac', 'mp3', 'ogg'])('%s that was written to a pipe opens', (format) =>
    expectSameCurves(save('piped', ffmpeg('-i', scratch('song.wav'), '-q:a', '4', '-f', format, '-'))),
  );

  test('megabytes of cover art are skipped, even art that looks like sound', async () => {
    const art = Buffer.alloc(2 ** 21, bytesOf('bare.mp3'));
    await expectSameCurves(save('art.mp3', Buffer.from('ID3\x03\0\0\x01\0\0\0'), art, bytesOf('song.mp3')));
    const flac = bytesOf('song.flac');
    await expectSameCurves(save('art.flac', flac.subarray(0, 42), Buffer.of(6, 0x20, 0, 0), art, flac.subarray(42)));
    const tags = save('tags.txt', Buffer.from(`;FFMETADATA1\nMETADATA_BLOCK_PICTURE_=${art.toString('base64url')}\n`));
    for (const name of ['art.ogg', 'art.opus']) {
      ffmpeg('-i', scratch('song.wav'), '-i', tags, '-map_metadata', '1', scratch(name));
      expect(bytesOf(name).length).toBeGreaterThan(art.length);
      await expectSameCurves(scratch(name));
    }
  });

  test.each(['song.mp3', 'bare.mp3', 'song.flac', 'song.ogg'])(
    '%s opens with a tag or junk at its end',
    async (name) => {
      await expectSameCurves(save('tagged', bytesOf(name), Buffer.from('TAG'), Buffer.alloc(125, 'ÿ', 'latin1')));
      const { durationSeconds } = await analyseSong(save('junk', bytesOf(name), Buffer.alloc(3000, 'junk')));
      expect(durationSeconds).toBeGreaterThan(SECONDS - 0.15);
    },
  );

  test.each([
    ['song.ogg', 'song.opus'],
    ['song.mp3', 'song.mp3'],
  ])('%s followed by %s plays both', async (first, second) => {
    const { durationSeconds, loudness } = await analyseSong(save('chain', bytesOf(first), bytesOf(second)));
    expect(Math.abs(durationSeconds - 2 * SECONDS)).toBeLessThan(0.15);
    expect((loudness.decibels.length * 512) / 22_050).toBeCloseTo(durationSeconds, 1);
  });

  test('a small FLAC that claims days of sound is refused unheard', () =>
    expectRefusal(save('days.flac', withUint32(bytesOf('song.flac'), 22, 0xffffffff)), /limit of 120 minutes/));

  test('a FLAC that states no length is measured without unpacking it', () => {
    const silence = '-f lavfi -i anullsrc=r=8000:cl=mono -t 300 -frame_size 256 -f flac -';
    expect(probeSong(save('packed.flac', ffmpeg(...silence.split(' ')))).seconds).toBeCloseTo(300, 0);
  });

  test('tells which files need another decoder', () => {
    expect(probeSong(scratch('song.m4a'))).toEqual({ needsOutsideDecoder: true, seconds: SECONDS });
    expect(probeSong(scratch('song.flac'))).toEqual({ needsOutsideDecoder: false, seconds: SECONDS });
  });

  test.each(['song.mp3', 'float.wav', 'song.aiff'])('the WAV for playing %s keeps its time base', async (name) => {
    const heard = await analyseSong(scratch(name));
    const played = await analyseSong(save('played.wav', await songAsWav(scratch(name))));
    expect(played.durationSeconds).toBeCloseTo(heard.durationSeconds, 4);
    expect(Math.max(...heard.peaks.map((peak, index) => Math.abs(peak - played.peaks[index])))).toBeLessThan(0.01);
  });

  test.each(PLAIN)('a mangled %s gives a result or one clear line', async (name) => {
    ffmpeg('-i', scratch('song.wav'), '-t', '0.4', ...FORMS[name].split(' '), scratch(`short-${name}`));
    const random = new Random(7);
    for (let trial = 0; trial < 20; trial++) {
      const path = save('mangled', mangled(bytesOf(`short-${name}`), random));
      const result = await analyseSong(path).catch((error) => (isInputError(error) ? error : Promise.reject(error)));
      if (result.loudness) expect(result.loudness.decibels.every(Number.isFinite)).toBe(true);
      else expect(result.message).toMatch(/^.*mangled: .+$/);
    }
  });
});
