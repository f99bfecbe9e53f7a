import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import type { OutsideFormat } from './containers/layout.ts';
import { decodeBytes } from './decoders.ts';
import type { Pcm } from './pcm.ts';
import type { SongFile } from './song-file.ts';

/** Decodes through the user's own ffmpeg, since the decoders for these formats cannot ship under our licence. */
export async function* decodeWithFfmpeg(file: SongFile, { formatName, demuxer }: OutsideFormat): AsyncGenerator<Pcm> {
  // Naming the demuxer and protocol keeps a playlist in disguise from opening other files.
  const input = ['-protocol_whitelist', 'file', '-f', demuxer, '-i', `file:${resolve(file.path)}`];
  const output = ['-map', '0:a:0', '-map_metadata', '-1', '-c:a', 'pcm_f32le', '-f', 'wav', '-'];
  const child = spawn('ffmpeg', ['-nostdin', '-v', 'error', ...input, ...output], {
    stdio: ['ignore', 'pipe', 'pipe'],
    windowsHide: true,
  });
  let complaints = '';
  child.stderr.on('data', (text) => {
    complaints = `${complaints}${text}`.slice(-2000);
  });
  const ending = new Promise<number | null | 'missing'>((settle) => {
    child.once('error', () => settle('missing')).once('close', settle);
  });
  const unreadable = (): Error => file.error('ffmpeg finds no audio that it can decode in the file');
  try {
    yield* decodeBytes('wav', child.stdout, unreadable);
    const status = await ending;
    if (status === 'missing') {
      throw file.error(`reading ${formatName} needs ffmpeg on PATH; install it, or convert the song to WAV or MP3`);
    }
    if (/partial file|ended prematurely/i.test(complaints)) throw file.cutOff();
    if (status !== 0) throw unreadable();
  } finally {
    child.kill();
  }
}
