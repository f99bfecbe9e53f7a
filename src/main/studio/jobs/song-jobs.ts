import { analyseSong } from '../../audio/analyse.ts';
import { probeSong } from '../../audio/decode.ts';
import type { SongSource } from '../../audio/pcm.ts';
import { songAsWav } from '../../audio/playback.ts';
import type { JobHandler } from './handler.ts';

export const loadSong: JobHandler<'loadSong'> = async ({ songPath, decoded }, { report }) => {
  if (!decoded && probeSong(songPath).needsOutsideDecoder) return null;
  const source: SongSource = decoded
    ? {
        name: songPath,
        sampleRate: decoded.sampleRate,
        channelData: decoded.channels.map((bytes) => new Float32Array(new Uint8Array(bytes).buffer)),
      }
    : songPath;
  const { loudness, peaks } = await analyseSong(source, (done) => report(done / 2));
  const wav = await songAsWav(source, (done) => report(0.5 + done / 2));
  return { loudness, peaks: Uint8Array.from(peaks, (peak) => Math.round(peak * 255)), wav };
};
