import { costOf, loopedSong } from './long-songs.ts';
import { report } from './report.ts';

for (const extension of ['mp3', 'ogg', 'wav']) {
  const [short, long] = [3, 30].map((minutes) => costOf('curve', loopedSong(minutes, extension), '--json'));
  const detail = `${short.seconds.toFixed(1)} s on the clock`;
  report(`${extension}: CPU time for the curve of 3 minutes`, short.cpuSeconds, { atMost: 2.5, unit: ' s', detail });
  report(`${extension}: 30 minutes against 3`, long.cpuSeconds / short.cpuSeconds, { atMost: 12, unit: 'x' });
  report(`${extension}: memory for 30 minutes`, long.megabytes, { atMost: 500, unit: ' MB' });
}
