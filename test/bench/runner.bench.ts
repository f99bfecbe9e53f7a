import { costOf, loopedSong } from './long-songs.ts';
import { report } from './report.ts';

const [short, long] = [3, 30].map((minutes) => costOf('runner', loopedSong(minutes, 'mp3'), '--seed', '1', '--json'));
const detail = `${short.cpuSeconds.toFixed(1)} s of CPU`;
report('a 3-minute song, faster than it plays', 180 / short.seconds, { atLeast: 20, unit: 'x', detail });
report('CPU time for 30 minutes against 3', long.cpuSeconds / short.cpuSeconds, { atMost: 12, unit: 'x' });
report('memory for 30 minutes', long.megabytes, { atMost: 1000, unit: ' MB' });
