import type { SongFile } from '../song-file.ts';

export interface Chunk {
  readonly start: number;
  readonly size: number;
}

const MOST_CHUNKS = 10_000;

/** Finds a chunk of a WAV (little-endian) or AIFF (big-endian) file. */
export function findChunk(file: SongFile, id: string, order: 'LE' | 'BE'): Chunk {
  let position = 12;
  for (let count = 0; count < MOST_CHUNKS; count++) {
    const size = file.need(position, 8)[`readUInt32${order}`](4);
    if (file.text(position, 4) === id) return { start: position + 8, size };
    position += 8 + size;
    // Chunks of odd size are padded with a zero, which some writers forget.
    if (size % 2 === 1 && !/^[A-Za-z]/.test(file.text(position, 1))) position += 1;
  }
  throw file.damaged(`it has no "${id.trim()}" chunk`);
}

export function chunkHeader(id: string, size: number, order: 'LE' | 'BE'): Buffer {
  const header = Buffer.alloc(8, id, 'latin1');
  header[`writeUInt32${order}`](size, 4);
  return header;
}
