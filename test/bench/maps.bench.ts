import { generateMap } from '../../src/main/generators/maps/generate.ts';
import { RoomModel } from '../../src/main/generators/maps/model.ts';
import { generateLevel, loadPlatformerModels } from '../../src/main/generators/platformer/index.ts';
import { judgeMap } from '../../src/shared/maps/verdict.ts';
import { mean, range } from '../../src/shared/numbers.ts';
import { PLAYER_PACES } from '../../src/shared/players.ts';
import { waveCurve } from '../support/curves.ts';
import { settingsOf } from '../support/maps.ts';
import { report } from './report.ts';

const [model, platformer] = [await RoomModel.load(), await loadPlatformerModels()];

/** The mean processor time of some runs, after one to warm up. */
function milliseconds(work, runs) {
  work(0);
  const times = range(runs).map((run) => {
    const before = process.cpuUsage();
    work(run + 1);
    return process.cpuUsage(before).user / 1000;
  });
  return mean(times);
}

const mapOf = (games, rooms, seed) => generateMap(model, settingsOf(games.split(','), { seed }), rooms);
const curve = waveCurve(20 * PLAYER_PACES.regular);
const level = milliseconds(
  (seed) => generateLevel(platformer, { curve, player: 'regular', method: 'studio', seed, segmentCount: 20 }),
  3,
);

const BLEND = 'zelda,metroid,megaman';
for (const games of ['zelda', 'metroid', 'megaman', 'loderunner', BLEND]) {
  const time = milliseconds((seed) => mapOf(games, 12, seed), 4);
  report(`12 rooms of ${games} against 20 platformer segments`, time / level, {
    atMost: 1.25,
    detail: `${Math.round(time)} ms and ${Math.round(level)} ms`,
  });
}
const small = milliseconds((seed) => mapOf(BLEND, 25, seed), 8);
const large = milliseconds((seed) => mapOf(BLEND, 200, seed), 2);
report('time for each room, at 200 rooms against 25', large / 200 / (small / 25), {
  atMost: 1.3,
  detail: `200 rooms in ${Math.round(large)} ms`,
});
const map = mapOf(BLEND, 12, 1);
report(
  'the verdict on 12 rooms',
  milliseconds(() => judgeMap(map), 20),
  { atMost: 16, unit: ' ms' },
);
