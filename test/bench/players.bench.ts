import { playLevel } from '../../src/main/playtest/play-level.ts';
import { playtest } from '../../src/main/playtest/tester.ts';
import { TICK_SECONDS } from '../../src/shared/games/platformer/state.ts';
import { range } from '../../src/shared/numbers.ts';
import { PLAYER_PACES } from '../../src/shared/players.ts';
import { LEVEL_KINDS, randomLevel } from '../support/platformer-levels.ts';
import { medianMilliseconds, report } from './report.ts';

const SEGMENTS = 20;
const levels = LEVEL_KINDS.map((kind) => randomLevel(kind, 28 * SEGMENTS, 11));

for (const [player, pace] of Object.entries(PLAYER_PACES)) {
  const playAll = () => levels.map((rows) => playLevel(rows, player, 1));
  const paces = playAll().map(({ buttons }) => (buttons.length * TICK_SECONDS) / SEGMENTS);
  const detail = paces.map((seconds, index) => `${LEVEL_KINDS[index]} ${seconds.toFixed(2)} s`).join(', ');
  const error = 100 * Math.max(...paces.map((seconds) => Math.abs(seconds / pace - 1)));
  report(`${player}, furthest from its pace`, error, { atMost: 15, unit: '%', detail });
  const time = (await medianMilliseconds(playAll, 1)) / (SEGMENTS * levels.length);
  report(`${player}, work per segment`, time, { atMost: 10, unit: ' ms' });
}

const THESIS_MILLISECONDS = 20_000;
const short = range(20).map((seed) => randomLevel(LEVEL_KINDS[seed % LEVEL_KINDS.length], 41, seed));
const tested = (await medianMilliseconds(() => short.map((rows) => playtest(rows, { seed: 1 })))) / short.length;
report("ten trials on 41 columns against the thesis's 20 s", THESIS_MILLISECONDS / tested, {
  atLeast: 50,
  unit: 'x',
  detail: `${tested.toFixed(1)} ms`,
});
