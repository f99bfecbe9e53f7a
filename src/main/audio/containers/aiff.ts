import { checkShape } from '../pcm.ts';
import type { SongFile } from '../song-file.ts';
import { chunkHeader, findChunk } from './chunks.ts';
import type { Layout } from './layout.ts';

const INTEGER_ENCODINGS = ['NONE', 'twos', 'sowt'];
const SAMPLE_BYTES: Readonly<Record<string, number>> = { fl32: 4, FL32: 4, fl64: 8, FL64: 8, alaw: 1, ulaw: 1 };

export function aiffLayout(file: SongFile): Layout {
  const isCompressed = file.text(8, 4) === 'AIFC';
  const common = Buffer.from(file.need(findChunk(file, 'COMM', 'BE').start, isCompressed ? 22 : 18));
  const channels = common.readUInt16BE(0);
  // An 80-bit float: a biased exponent, then a mantissa whose top bit is the units.
  const sampleRate = common.readUInt32BE(10) * 2 ** (common.readUInt16BE(8) - 16383 - 31);
  checkShape(file.path, sampleRate, channels);

  const sound = findChunk(file, 'SSND', 'BE');
  const start = sound.start + 8 + file.need(sound.start, 4).readUInt32BE(0);
  // A writer that cannot seek leaves the sizes at zero.
  const end = sound.size === 0 ? file.size : sound.start + sound.size;
  if (Math.max(start, end) > file.size) throw file.cutOff();

  const encoding = isCompressed ? common.toString('latin1', 18) : 'NONE';
  const sampleBytes = INTEGER_ENCODINGS.includes(encoding)
    ? Math.ceil(common.readUInt16BE(6) / 8)
    : SAMPLE_BYTES[encoding];
  if (!sampleBytes) return { formatName: 'compressed AIFF', demuxer: 'aiff' };
  const frames = common.readUInt32BE(2) || Math.floor((end - start) / (sampleBytes * channels));
  const dataEnd = start + frames * sampleBytes * channels;
  if (dataEnd > file.size) throw file.cutOff();

  common.writeUInt32BE(0, 2);
  common.writeUInt16BE(sampleBytes * 8, 6);
  const header = Buffer.concat([
    chunkHeader('FORM', 0x7fffffff, 'BE'),
    file.need(8, 4),
    chunkHeader('COMM', common.length, 'BE'),
    common,
    chunkHeader('SSND', 8, 'BE'),
    Buffer.alloc(8),
  ]);
  return { tracks: [{ codec: 'aiff', header, ranges: [{ start, end: dataEnd }] }], seconds: frames / sampleRate };
}
