import type { SongFile } from '../song-file.ts';
import { aiffLayout } from './aiff.ts';
import { flacLayout } from './flac.ts';
import type { Layout, OutsideFormat } from './layout.ts';
import { mp3Layout } from './mp3.ts';
import { oggLayout } from './ogg.ts';
import { afterId3 } from './tags.ts';
import { wavLayout } from './wav.ts';

const OUTSIDE_FORMATS: readonly (OutsideFormat & { readonly hexSignature: RegExp })[] = [
  { formatName: 'AAC', demuxer: 'aac', hexSignature: /^fff[0189]/ },
  { formatName: 'WebM', demuxer: 'matroska', hexSignature: /^1a45dfa3/ },
  { formatName: 'WMA', demuxer: 'asf', hexSignature: /^3026b275/ },
  { formatName: 'CAF', demuxer: 'caf', hexSignature: /^63616666/ },
];

/** The length in the movie header that opens an index, or 0 if it states none. */
function mp4Seconds(file: SongFile, index: number): number {
  const header = file.read(index + 8, 28);
  if (header.length < 28 || header.toString('latin1', 4, 9) !== 'mvhd\0') return 0;
  const [unitsPerSecond, units] = [header.readUInt32BE(20), header.readUInt32BE(24)];
  return unitsPerSecond === 0 || units === 0xffffffff ? 0 : units / unitsPerSecond;
}

function mp4Layout(file: SongFile): Layout {
  let index: number | undefined;
  for (let position = 0; /^[a-z ]{4}$/.test(file.text(position + 4, 4)); ) {
    if (file.text(position + 4, 4) === 'moov') index = position;
    const short = file.need(position, 4).readUInt32BE(0);
    const size = short === 1 ? Number(file.need(position + 8, 8).readBigUInt64BE(0)) : short;
    // A size of 0 means "to the end of the file".
    if (size < 8) break;
    position += size;
    if (position > file.size) throw file.cutOff();
  }
  if (index === undefined) throw file.error('the file is cut off or holds no audio: its index is missing');
  return { formatName: 'M4A', demuxer: 'mov', seconds: mp4Seconds(file, index) };
}

/** Tells a file's format from its content, since names lie, and finds its audio. */
export function layoutOf(file: SongFile): Layout {
  const origin = afterId3(file, 0);
  if (origin >= file.size) throw file.cutOff();
  const head = file.text(0, 12);
  if (/^(RIFF|RF64|BW64).{4}WAVE/s.test(head)) return wavLayout(file);
  if (/^FORM.{4}AIF[FC]/s.test(head)) return aiffLayout(file);
  if (/^.{4}ftyp/s.test(head)) return mp4Layout(file);
  if (file.text(origin, 4) === 'fLaC') return flacLayout(file, origin);
  if (file.text(origin, 4) === 'OggS') return oggLayout(file, origin);
  if (head.startsWith('MThd')) throw file.error('a MIDI file holds notes, not sound; export it as WAV first');
  const hex = file.read(origin, 4).toString('hex');
  const layout = OUTSIDE_FORMATS.find(({ hexSignature }) => hexSignature.test(hex)) ?? mp3Layout(file, origin);
  if (!layout) throw file.error('not an audio file (expected WAV, MP3, FLAC, Ogg Vorbis, Opus, AIFF or M4A)');
  return layout;
}
