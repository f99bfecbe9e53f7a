// Synthesises assets/demo-song.ogg. Needs ffmpeg on PATH to encode it.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { RATE } from './demo-song/instruments.mjs';
import { performSong } from './demo-song/score.mjs';
import { root } from './project.mjs';

const input = ['-f', 'f32le', '-ar', String(RATE), '-ac', '2', '-i', '-'];
const output = ['-c:a', 'libvorbis', '-q:a', '2', '-fflags', '+bitexact', '-metadata', 'title=Tilesong demo'];
execFileSync('ffmpeg', ['-v', 'error', '-y', ...input, ...output, join(root, 'assets/demo-song.ogg')], {
  input: new Uint8Array(performSong().buffer),
});
