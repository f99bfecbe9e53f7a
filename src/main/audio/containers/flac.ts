import { checkShape } from '../pcm.ts';
import type { SongFile } from '../song-file.ts';
import type { Layout } from './layout.ts';
import { beforeEndTags } from './tags.ts';

const LAST_BLOCK = 0x80;
const MOST_BLOCKS = 10_000;
const LONGEST_FRAME_HEADER = 17;
const SMALLEST_FRAME_BYTES = 10;
const FIXED_BLOCKS = 0xf8;
const TAIL_BYTES = 2 ** 14;

/** The decoder loses a frame whose header is split between two pieces, so a piece stops short of any such header. */
export function withoutSplitHeader(piece: Uint8Array): Uint8Array {
  let end = piece.length;
  for (let index = end - 1; index > 0 && index >= end - LONGEST_FRAME_HEADER; index--) {
    if (piece[index] === 0xff && ((piece[index + 1] ?? 0xf8) & 0xfe) === 0xf8) end = index;
  }
  return piece.subarray(0, end);
}

function firstFramePosition(file: SongFile, origin: number): number {
  let position = origin + 4;
  for (let count = 0; count < MOST_BLOCKS; count++) {
    const block = file.need(position, 4);
    position += 4 + block.readUIntBE(1, 3);
    if (block[0] & LAST_BLOCK) return position;
  }
  throw file.damaged('its tags never end');
}

/** For a stream that states no length: the number of a frame near its end, found by its likeness to the first. */
function lateFrameNumber(file: SongFile, start: number): number {
  const likeFirst = file.read(start, 4);
  const tail = file.read(Math.max(start, file.size - TAIL_BYTES), TAIL_BYTES);
  const found = tail.lastIndexOf(likeFirst);
  if (likeFirst[1] !== FIXED_BLOCKS || found < 0) return 0;
  // The number is coded like a character of UTF-8.
  const [lead = 0, ...rest] = tail.subarray(found + 4, found + 10);
  const length = Math.clz32(~(lead << 24));
  const number = rest
    .slice(0, Math.max(0, length - 1))
    .reduce((total, byte) => total * 64 + (byte & 63), lead & (0x7f >> length));
  return number * SMALLEST_FRAME_BYTES <= file.size ? number : 0;
}

export function flacLayout(file: SongFile, origin: number): Layout {
  // The signature and the stream's description, marked as the only block of metadata.
  const header = Buffer.from(file.need(origin, 42));
  header[4] = LAST_BLOCK;
  header.writeUIntBE(34, 5, 3);
  const sampleRate = header.readUIntBE(18, 3) >> 4;
  checkShape(file.path, sampleRate, ((header[20] >> 1) & 7) + 1);
  const samples = (header[21] & 15) * 2 ** 32 + header.readUInt32BE(22);
  const blockSamples = header.readUInt16BE(10);
  const start = firstFramePosition(file, origin);
  if (start > file.size) throw file.cutOff();
  return {
    tracks: [{ codec: 'flac', header, ranges: [{ start, end: beforeEndTags(file) }] }],
    seconds: (samples || lateFrameNumber(file, start) * blockSamples) / sampleRate,
    // The decoder drops the last frame when anything follows it.
    leastSeconds: (samples - blockSamples - 1) / sampleRate,
  };
}
