import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { builtFile, shippedFile } from '../../src/main/files/locations.ts';

const REPORT_USAGE =
  'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';

/** The demo song, looped for some minutes, in a file that is removed on exit. Needs ffmpeg. */
export function loopedSong(minutes, extension) {
  const folder = mkdtempSync(join(tmpdir(), 'tilesong-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const [once, looped] = ['once', 'looped'].map((name) => join(folder, `${name}.${extension}`));
  execFileSync('ffmpeg', ['-v', 'error', '-i', shippedFile('assets/demo-song.ogg'), '-t', '60', once]);
  execFileSync('ffmpeg', ['-v', 'error', '-stream_loop', String(minutes - 1), '-i', once, '-c', 'copy', looped]);
  return looped;
}

/** What one whole run of the command line costs. */
export function costOf(...args) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['--import', REPORT_USAGE, builtFile('cli.js'), ...args], {
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (status !== 0) throw new Error(stderr);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr.trim().split('\n').at(-1));
  const cpuSeconds = (userCPUTime + systemCPUTime) / 1e6;
  return { seconds: (performance.now() - start) / 1000, cpuSeconds, megabytes: maxRSS / 1024 };
}
