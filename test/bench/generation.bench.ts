import { nextEndlessSegment } from '../../src/main/generators/endless/generate.ts';
import { loadEndlessModels } from '../../src/main/generators/endless/models.ts';
import {
  findAlternatives,
  generateLevel,
  loadPlatformerModels,
  nextLiveSegment,
} from '../../src/main/generators/platformer/index.ts';
import { FUN_BAND, LIVE_MEMORY } from '../../src/shared/level/streams.ts';
import { range } from '../../src/shared/numbers.ts';
import { PLAYER_PACES } from '../../src/shared/players.ts';
import { requestFor, waveCurve } from '../support/curves.ts';
import { costOf, loopedSong } from './long-songs.ts';
import { medianMilliseconds, report } from './report.ts';

const [short, long] = [3, 30].map((minutes) => loopedSong(minutes, 'mp3'));
for (const player of ['regular', 'speedrunner']) {
  const cost = costOf('generate', short, '--player', player, '--seed', '1');
  report(`${player}: 3 minutes of song against the whole process`, 180 / cost.seconds, { atLeast: 20, unit: 'x' });
  report(`${player}: memory`, cost.megabytes, { atMost: 1000, unit: ' MB' });
  if (player !== 'regular') continue;
  const longCost = costOf('generate', long, '--seed', '1');
  report('30 minutes against 3', longCost.seconds / cost.seconds, { atMost: 12, unit: 'x' });
  report('memory for 30 minutes', longCost.megabytes, { atMost: 1500, unit: ' MB' });
}

const models = await loadPlatformerModels();
const curve = waveCurve(300);
const generate = (seed) =>
  generateLevel(models, { curve, player: 'regular', method: 'studio', seed, segmentCount: 10 });
const tenSegments = await medianMilliseconds(generate, 9);
const { rows } = generate(0);
const sixAlternatives = await medianMilliseconds(
  (seed) => findAlternatives(models, requestFor(rows, [seed], { curve, count: 6, variety: 0.5 })),
  9,
);
const detail = `${sixAlternatives.toFixed(0)} ms against ${tenSegments.toFixed(0)} ms`;
report('six alternatives against ten segments', sixAlternatives / tenSegments, { atMost: 1, unit: 'x', detail });

const made = [];
const liveTimes = range(200).map((index) => {
  const start = performance.now();
  const nowSeconds = Math.max(0, index - 1) * PLAYER_PACES.speedrunner;
  const request = {
    curve,
    player: 'speedrunner',
    seed: 1,
    index,
    recent: made.slice(-LIVE_MEMORY),
    nowSeconds,
    progress: 0,
  };
  made.push({ ...nextLiveSegment(models, request), startSeconds: index * PLAYER_PACES.speedrunner });
  return performance.now() - start;
});
report('slowest of 200 live segments', Math.max(...liveTimes), {
  atMost: (1000 * PLAYER_PACES.speedrunner) / 5,
  unit: ' ms',
});

const endless = await loadEndlessModels();
let state = null;
function runEndless(segments) {
  const start = performance.now();
  for (const _ of range(segments)) state = nextEndlessSegment(endless, { seed: 1, band: FUN_BAND, state }).state;
  const seconds = (performance.now() - start) / 1000 / segments;
  gc();
  const { heapUsed, external } = process.memoryUsage();
  return { seconds, megabytes: (heapUsed + external) / 2 ** 20 };
}
const [early, late] = [runEndless(1000), runEndless(9000)];
report("an endless segment against the paper's 0.79 s", 0.79 / late.seconds, { atLeast: 20, unit: 'x' });
report('memory after 10,000 endless segments against 1,000', late.megabytes / early.megabytes, {
  atMost: 1.15,
  unit: 'x',
});
