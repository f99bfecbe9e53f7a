import { checkLength } from '../pcm.ts';
import type { SongFile } from '../song-file.ts';
import { appendRange, type ByteRange, type Layout } from './layout.ts';
import { afterId3, beforeEndTags } from './tags.ts';

interface Frame {
  readonly bytes: number;
  readonly seconds: number;
}

const KILOBITS = {
  layer2: [0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384],
  layer3: [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
  lowRates: [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
};
/** By the header's version field: MPEG 2.5, reserved, MPEG 2, MPEG 1. */
const SAMPLE_RATES = [[11025, 12000, 8000], [], [22050, 24000, 16000], [44100, 48000, 32000]];
/** Any bytes can look like one frame, but hardly like this many in a row. */
const FRAMES_TO_TRUST = 4;
const MOST_JUNK_BYTES = 2 ** 20;

function frameAt(file: SongFile, position: number): Frame | undefined {
  const header = file.read(position, 4);
  if (header.length < 4 || header[0] !== 0xff || header[1] < 0xe0) return undefined;
  const version = (header[1] >> 3) & 3;
  const layer = 4 - ((header[1] >> 1) & 3);
  if (layer !== 2 && layer !== 3) return undefined;
  const kilobits = KILOBITS[version === 3 ? (`layer${layer}` as const) : 'lowRates'][header[2] >> 4];
  const sampleRate = SAMPLE_RATES[version][(header[2] >> 2) & 3];
  if (!kilobits || !sampleRate) return undefined;
  const samples = layer === 3 && version !== 3 ? 576 : 1152;
  const padding = (header[2] >> 1) & 1;
  return { bytes: Math.floor((samples * kilobits * 125) / sampleRate) + padding, seconds: samples / sampleRate };
}

function startsRun(file: SongFile, start: number): boolean {
  const first = frameAt(file, start);
  let position = start;
  for (let count = 0; count < FRAMES_TO_TRUST; count++) {
    const frame = frameAt(file, position);
    if (!frame || frame.seconds !== first?.seconds) return false;
    position += frame.bytes;
  }
  return true;
}

function nextRun(file: SongFile, from: number): number | undefined {
  const start = afterId3(file, from);
  const bytes = file.read(start, MOST_JUNK_BYTES);
  for (let index = bytes.indexOf(0xff); index >= 0; index = bytes.indexOf(0xff, index + 1)) {
    if (startsRun(file, start + index)) return start + index;
  }
  return undefined;
}

/** The number of frames that the encoder noted in the first one, if it did. */
function declaredFrames(file: SongFile, position: number): number | undefined {
  const bytes = file.read(position, 64);
  const mark = /Xing|Info|VBRI/.exec(bytes.toString('latin1', 0, 44));
  if (!mark || bytes.length < 64) return undefined;
  if (mark[0] === 'VBRI') return bytes.readUInt32BE(mark.index + 14);
  return (bytes[mark.index + 7] & 1 && bytes.readUInt32BE(mark.index + 8)) || undefined;
}

/** MP3 has no signature, so this gives undefined for a file in which no frames are found. */
export function mp3Layout(file: SongFile, origin: number): Layout | undefined {
  const first = nextRun(file, origin) ?? (frameAt(file, origin) && origin);
  if (first === undefined) return undefined;
  const end = beforeEndTags(file);
  const ranges: ByteRange[] = [];
  let frames = 0;
  let seconds = 0;
  let position: number | undefined = first;
  let endsInFrame = false;
  while (position !== undefined && position < end && !endsInFrame) {
    const frame = frameAt(file, position);
    if (!frame) position = nextRun(file, Math.max(position + 1, afterId3(file, position)));
    else if (position + frame.bytes > file.size) endsInFrame = true;
    else {
      appendRange(ranges, position, position + frame.bytes);
      position += frame.bytes;
      frames += 1;
      seconds += frame.seconds;
      checkLength(file.path, seconds);
    }
  }
  const declared = declaredFrames(file, first);
  // A scratch loses a few frames in the middle; such a file still plays.
  const allowance = ranges.length > 1 && !endsInFrame ? 0.98 : 1;
  if (declared === undefined ? endsInFrame : frames < declared * allowance) throw file.cutOff();
  if (frames < FRAMES_TO_TRUST && ranges[0]?.end !== end) return undefined;
  return { tracks: [{ codec: 'mp3', ranges }], seconds };
}
