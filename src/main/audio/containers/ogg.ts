import { checkShape } from '../pcm.ts';
import type { SongFile } from '../song-file.ts';
import { appendRange, type ByteRange, type Codec, type Layout } from './layout.ts';

const FIRST_PAGE = 2;
const LAST_PAGE = 4;
const OPUS_RATE = 48_000;

interface Stream {
  readonly codec: Codec;
  readonly serial: number;
  readonly sampleRate: number;
  readonly ranges: ByteRange[];
}

function identify(file: SongFile, packet: number): Pick<Stream, 'codec' | 'sampleRate'> | undefined {
  const checked = (codec: Codec, sampleRate: number, channels: number): Pick<Stream, 'codec' | 'sampleRate'> => {
    checkShape(file.path, sampleRate, channels);
    return { codec, sampleRate };
  };
  const bytes = file.need(packet, 30);
  const signature = bytes.toString('latin1');
  if (signature.startsWith('\x01vorbis')) return checked('vorbis', bytes.readUInt32LE(12), bytes[11]);
  if (signature.startsWith('OpusHead')) return checked('opus', OPUS_RATE, bytes[9]);
  if (signature.startsWith('\x7fFLAC')) return checked('flac', bytes.readUIntBE(27, 3) >> 4, 1);
  return undefined;
}

/** Follows one audio stream at a time, past any video or picture stream and on through a chain of songs. */
export function oggLayout(file: SongFile, origin: number): Layout {
  const tracks: Stream[] = [];
  let open: Stream | undefined;
  let seconds = 0;
  let position = origin;
  while (file.text(position, 4) === 'OggS') {
    const header = file.need(position, 27);
    const body = position + 27 + header[26];
    const end = file.need(position + 27, header[26]).reduce((total, bytes) => total + bytes, body);
    if (end > file.size) throw file.cutOff();
    const serial = header.readUInt32LE(14);
    const identity = !open && header[5] & FIRST_PAGE ? identify(file, body) : undefined;
    if (identity) open = { ...identity, serial, ranges: [] };
    if (open?.serial === serial) {
      appendRange(open.ranges, position, end);
      if (header[5] & LAST_PAGE) {
        seconds += Math.max(0, Number(header.readBigInt64LE(6))) / open.sampleRate;
        tracks.push(open);
        open = undefined;
      }
    }
    position = end;
  }
  if (open) throw position + 4 > file.size ? file.cutOff() : file.damaged('its audio breaks off before the end');
  return tracks.length > 0 ? { tracks, seconds } : { formatName: 'this kind of Ogg', demuxer: 'ogg' };
}
