import type { SongFile } from '../song-file.ts';

/** The first byte from `position` that is not part of an ID3v2 tag. */
export function afterId3(file: SongFile, position: number): number {
  let end = position;
  while (file.text(end, 3) === 'ID3') {
    const header = file.read(end, 10);
    if (header.length < 10 || header[3] > 4 || header.subarray(6).some((byte) => byte > 127)) break;
    const size = header.subarray(6).reduce((total, byte) => total * 128 + byte, 0);
    const footerBytes = header[5] & 0x10 ? 10 : 0;
    end += 10 + size + footerBytes;
  }
  return end;
}

/** Where the ID3v1 and APE tags at the end of a file begin. */
export function beforeEndTags(file: SongFile): number {
  const end = file.size >= 128 && file.text(file.size - 128, 3) === 'TAG' ? file.size - 128 : file.size;
  if (end < 32 || file.text(end - 32, 8) !== 'APETAGEX') return end;
  const footer = file.need(end - 32, 32);
  const headerBytes = footer[23] & 0x80 ? 32 : 0;
  return Math.max(0, end - footer.readUInt32LE(12) - headerBytes);
}
