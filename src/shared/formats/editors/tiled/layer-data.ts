import { Decompress } from 'fflate';
import { decompress as decompressZstd } from 'fzstd';
import { InputError, isInputError } from '../../../errors.ts';

const GID_BYTES = 4;
const INFLATE_STEP = 2 ** 12;

/** Goes in small steps, to stop as soon as the data outgrows its layer. Gives a little over `size` bytes at most. */
function inflate(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size + GID_BYTES);
  let length = 0;
  const stream = new Decompress((piece) => {
    if (length <= size) bytes.set(piece.subarray(0, bytes.length - length), length);
    length += piece.length;
  });
  for (let at = 0; at < packed.length && length <= size; at += INFLATE_STEP) {
    stream.push(packed.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= packed.length);
  }
  return bytes.subarray(0, length);
}

/** The decoder fills a buffer without telling how far, so the end is found by a gid that no map can hold. */
function unzstd(packed: Uint8Array, size: number): Uint8Array {
  const words = new Uint32Array(size / GID_BYTES + 1).fill(0xffffffff);
  decompressZstd(packed, new Uint8Array(words.buffer));
  return new Uint8Array(words.buffer, 0, (words.findLastIndex((word) => word !== 0xffffffff) + 1) * GID_BYTES);
}

function bytesOf(text: string, compression: string, size: number, where: string): Uint8Array {
  try {
    const binary = atob(text);
    const packed = new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
    if (compression === '') return packed;
    if (compression === 'gzip' || compression === 'zlib') return inflate(packed, size);
    if (compression === 'zstd') return unzstd(packed, size);
    throw new InputError(`${where}: unknown compression ${JSON.stringify(compression)}`);
  } catch (error) {
    throw isInputError(error) ? error : new InputError(`${where}: its data is damaged, or too much for its size`);
  }
}

/** Decodes exactly `count` gids, flags included. */
export function decodeGids(data: string | unknown[], compression: string, count: number, where: string): Uint32Array {
  const checkCount = (found: number): void => {
    if (found === count) return;
    throw new InputError(
      `${where}: its data holds ${found > count ? 'more than' : `${Math.floor(found)} of`} its ${count} tiles`,
    );
  };
  if (typeof data !== 'string') {
    checkCount(data.length);
    return new Uint32Array(count).map((_, at) => {
      const gid = data[at];
      if (typeof gid === 'number' && gid >>> 0 === gid) return gid;
      throw new InputError(`${where}: entry ${at} of its data is not the number of a tile`);
    });
  }
  const bytes = bytesOf(data, compression, count * GID_BYTES, where);
  checkCount(bytes.length / GID_BYTES);
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  return new Uint32Array(count).map((_, at) => view.getUint32(at * GID_BYTES, true));
}
