import type { JobRequest } from '../../../shared/jobs.ts';
import { analyseSong } from '../../audio/analyse.ts';
import { probeSong } from '../../audio/decode.ts';
import type { SongSource } from '../../audio/pcm.ts';
import { songAsWav } from '../../audio/playback.ts';
import type { JobHandler } from './handler.ts';

/** Null for a song that the window has to decode, and has not sent. */
export function songSourceOf({ songPath, decoded }: JobRequest<'loadSong'>): SongSource | null {
  if (!decoded) return probeSong(songPath).needsOutsideDecoder ? null : songPath;
  const channelData = decoded.channels.map((bytes) => new Float32Array(new Uint8Array(bytes).buffer));
  return { name: songPath, sampleRate: decoded.sampleRate, channelData };
}

export const loadSong: JobHandler<'loadSong'> = async (request, { report }) => {
  const source = songSourceOf(request);
  if (source === null) return null;
  const { loudness, peaks } = await analyseSong(source, (done) => report(done / 2));
  const wav = await songAsWav(source, (done) => report(0.5 + done / 2));
  return { loudness, peaks: Uint8Array.from(peaks, (peak) => Math.round(peak * 255)), wav };
};
