import { setImmediate } from 'node:timers/promises';
import { InputError } from '../../shared/errors.ts';
import { sum } from '../../shared/numbers.ts';
import { withoutSplitHeader } from './containers/flac.ts';
import type { Codec, Track } from './containers/layout.ts';
import { layoutOf } from './containers/sniff.ts';
import { decodeBytes } from './decoders.ts';
import { decodeWithFfmpeg } from './ffmpeg.ts';
import { checkLength, checkShape, type OnProgress, type Pcm, type SongSource } from './pcm.ts';
import { SongFile } from './song-file.ts';

/** Smaller for the codecs in which a few bytes can unpack to minutes of silence. */
const PIECE_BYTES: Readonly<Record<Codec, number>> = {
  wav: 2 ** 17,
  aiff: 2 ** 17,
  mp3: 2 ** 15,
  flac: 2 ** 12,
  vorbis: 2 ** 13,
  opus: 2 ** 13,
};
const BYTES_BETWEEN_PAUSES = 2 ** 18;
const BLOCK_SAMPLES = 2 ** 16;

async function* decodeFile(path: string, onProgress: OnProgress): AsyncGenerator<Pcm> {
  const file = new SongFile(path);
  try {
    const layout = layoutOf(file);
    checkLength(path, layout.seconds ?? 0);
    if ('demuxer' in layout) return yield* decodeWithFfmpeg(file, layout);
    const totalBytes = sum(layout.tracks.flatMap(({ ranges }) => ranges.map(({ start, end }) => end - start)));
    let bytesRead = 0;
    let nextPause = 0;
    async function* piecesOf({ codec, header, ranges }: Track): AsyncGenerator<Uint8Array> {
      if (header) yield header;
      for (const { start, end } of ranges) {
        for (let position = start; position < end; ) {
          const bytes = file.need(position, Math.min(PIECE_BYTES[codec], end - position));
          const piece = codec === 'flac' && position + bytes.length < end ? withoutSplitHeader(bytes) : bytes;
          yield piece;
          position += piece.length;
          bytesRead += piece.length;
          if (bytesRead < nextPause) continue;
          nextPause = bytesRead + BYTES_BETWEEN_PAUSES;
          onProgress(bytesRead / totalBytes);
          // Lets messages, such as a request to cancel, through.
          await setImmediate();
        }
      }
    }
    let seconds = 0;
    for (const track of layout.tracks) {
      const fault = (): Error => file.damaged('its audio cannot be decoded');
      for await (const block of decodeBytes(track.codec, piecesOf(track), fault)) {
        seconds += block.channelData[0].length / block.sampleRate;
        yield block;
      }
    }
    if (seconds < (layout.leastSeconds ?? 0)) throw file.cutOff();
  } finally {
    file.close();
  }
}

function* blocksOf(
  { sampleRate, channelData, name }: Exclude<SongSource, string>,
  onProgress: OnProgress,
): Generator<Pcm> {
  checkShape(name, sampleRate, channelData.length);
  const length = Math.min(...channelData.map((channel) => channel.length));
  checkLength(name, length / sampleRate);
  for (let start = 0; start < length; start += BLOCK_SAMPLES) {
    const end = Math.min(length, start + BLOCK_SAMPLES);
    yield { sampleRate, channelData: channelData.map((channel) => channel.subarray(start, end)) };
    onProgress(end / length);
  }
}

/** A song's sound, block by block, so that memory does not grow with its length. */
export async function* decodeSong(source: SongSource, onProgress: OnProgress = () => {}): AsyncGenerator<Pcm> {
  const name = typeof source === 'string' ? source : source.name;
  let seconds = 0;
  for await (const block of typeof source === 'string'
    ? decodeFile(source, onProgress)
    : blocksOf(source, onProgress)) {
    checkShape(name, block.sampleRate, block.channelData.length);
    seconds += block.channelData[0].length / block.sampleRate;
    checkLength(name, seconds);
    yield block;
  }
  if (seconds === 0) throw new InputError(`${name}: the file holds no audio`);
  onProgress(1);
}

/** What a file's headers tell without decoding. `seconds` is 0 where they do not say. */
export function probeSong(path: string): { readonly needsOutsideDecoder: boolean; readonly seconds: number } {
  const file = new SongFile(path);
  try {
    const layout = layoutOf(file);
    return { needsOutsideDecoder: 'demuxer' in layout, seconds: layout.seconds ?? 0 };
  } finally {
    file.close();
  }
}
