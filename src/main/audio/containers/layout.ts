export type Codec = 'wav' | 'aiff' | 'mp3' | 'flac' | 'vorbis' | 'opus';

export interface ByteRange {
  start: number;
  end: number;
}

/** What one decoder is fed: the audio alone, without the tags, pictures and junk that it may choke on. */
export interface Track {
  readonly codec: Codec;
  /** Fed before the ranges. */
  readonly header?: Uint8Array;
  readonly ranges: readonly ByteRange[];
}

/** Where a file's audio lies, or which of ffmpeg's demuxers reads it. */
export type Layout =
  | {
      readonly tracks: readonly Track[];
      /** The length that the file declares, or 0 if it does not. */
      readonly seconds: number;
      /** Decoding less than this means that the end is missing. */
      readonly leastSeconds?: number;
    }
  | OutsideFormat;

export interface OutsideFormat {
  readonly formatName: string;
  readonly demuxer: string;
  readonly seconds?: number;
}

/** Adds a range, joined to the last one if they touch. */
export function appendRange(ranges: ByteRange[], start: number, end: number): void {
  const last = ranges.at(-1);
  if (last?.end === start) last.end = end;
  else ranges.push({ start, end });
}
