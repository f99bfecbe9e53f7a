import { checkShape } from '../pcm.ts';
import type { SongFile } from '../song-file.ts';
import { chunkHeader, findChunk } from './chunks.ts';
import type { Layout } from './layout.ts';

const EXTENSIBLE = 0xfffe;
/** Bits per sample that the decoder reads, by format tag: integer, float, A-law and mu-law. */
const PLAIN_DEPTHS: Readonly<Record<number, readonly number[]>> = { 1: [8, 16, 24, 32], 3: [32, 64], 6: [8], 7: [8] };

/** Programs that write to a pipe cannot go back to fill in the size. SoX rounds its mark down to whole samples. */
function isUnknownSize(size: number, blockBytes: number): boolean {
  return [0, 0x7fffffff, 0x80000000, 0xffffffff, 0x7ffff000 - (0x7ffff000 % blockBytes)].includes(size);
}

/** The header of a WAV file with nothing but `dataBytes` of samples after it. */
export function wavHeader(tag: number, channels: number, sampleRate: number, bits: number, dataBytes: number): Buffer {
  const format = Buffer.alloc(16);
  format.writeUInt16LE(tag, 0);
  format.writeUInt16LE(channels, 2);
  format.writeUInt32LE(sampleRate, 4);
  format.writeUInt32LE((sampleRate * channels * bits) / 8, 8);
  format.writeUInt16LE((channels * bits) / 8, 12);
  format.writeUInt16LE(bits, 14);
  return Buffer.concat([
    chunkHeader('RIFF', 36 + dataBytes, 'LE'),
    Buffer.from('WAVE'),
    chunkHeader('fmt ', format.length, 'LE'),
    format,
    chunkHeader('data', dataBytes, 'LE'),
  ]);
}

export function wavLayout(file: SongFile): Layout {
  const { start: formatStart } = findChunk(file, 'fmt ', 'LE');
  const format = file.need(formatStart, 16);
  const tag = (format.readUInt16LE(0) === EXTENSIBLE ? file.need(formatStart + 24, 2) : format).readUInt16LE(0);
  const channels = format.readUInt16LE(2);
  const sampleRate = format.readUInt32LE(4);
  const bits = Math.ceil(format.readUInt16LE(14) / 8) * 8;
  checkShape(file.path, sampleRate, channels);

  const { start, size } = findChunk(file, 'data', 'LE');
  const blockBytes = (channels * bits) / 8;
  const isLong = file.text(0, 4) !== 'RIFF';
  const declared = isLong ? Number(file.need(findChunk(file, 'ds64', 'LE').start, 16).readBigUInt64LE(8)) : size;
  const end = isUnknownSize(declared, blockBytes) ? file.size : start + declared;
  if (end > file.size) throw file.cutOff();
  if (!PLAIN_DEPTHS[tag]?.includes(bits)) return { formatName: 'compressed WAV', demuxer: 'wav' };
  if (format.readUInt16LE(12) !== blockBytes) throw file.damaged('its header contradicts itself');
  return {
    tracks: [{ codec: 'wav', header: wavHeader(tag, channels, sampleRate, bits, 0), ranges: [{ start, end }] }],
    seconds: (end - start) / blockBytes / sampleRate,
  };
}
