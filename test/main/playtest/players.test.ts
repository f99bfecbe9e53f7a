import { playLevel } from '../../../src/main/playtest/play-level.ts';
import { advance, arrivalTick, arrivalTicksOf, buttonsOf, hasWon, startRun } from '../../../src/main/playtest/run.ts';
import { finishes, replay } from '../../../src/shared/games/platformer/replay.ts';
import { TICK_SECONDS } from '../../../src/shared/games/platformer/state.ts';
import { Terrain } from '../../../src/shared/games/platformer/terrain.ts';
import { joinColumns, sliceColumns } from '../../../src/shared/level/rows.ts';
import { PLAYER_NAMES, paceOf } from '../../../src/shared/players.ts';
import { Random } from '../../../src/shared/random.ts';
import { describeWithShared } from '../../support/outside-data.ts';
import {
  blindAlley,
  corpusLevels,
  flat,
  gap,
  LEVEL_KINDS,
  randomLevel,
  withTile,
} from '../../support/platformer-levels.ts';

const paceError = ({ buttons, rows }, player) =>
  Math.abs((buttons.length * TICK_SECONDS * 28) / (rows[0].length - 1) / paceOf(player) - 1);

function shortestHold(buttons) {
  const changes = [...buttons.keys()].filter((tick) => buttons[tick] !== buttons[tick - 1]);
  return Math.min(...changes.map((tick, index) => (changes[index + 1] ?? buttons.length) - tick));
}

describe.each([...PLAYER_NAMES, { pace: 4.5 }, { pace: 20 }])('%j', (player) => {
  test.each(LEVEL_KINDS)('finishes a level that is %s at its pace', (kind) => {
    const run = playLevel(randomLevel(kind, 336, 7), player, 1);
    const ticks = replay(run.rows, run.buttons);
    expect([run.finished, ticks.length, ticks.at(-1).status]).toEqual([true, run.buttons.length, 'win']);
    expect(paceError(run, player)).toBeLessThan(0.07);
    if (paceOf(player) > 4) expect(shortestHold(run.buttons)).toBeGreaterThanOrEqual(3);
    for (const column of [1, 28, 200, 335]) {
      expect(run.arrivalTicks[column]).toBe(ticks.findIndex(({ x }) => x >= 16 * column) + 1);
    }
  });
});

test('the slow players walk and pause where the fast one runs, and the seed changes how', () => {
  const rows = randomLevel('easy', 280, 1);
  const share = (player, test) => {
    const { buttons } = playLevel(rows, player, 1);
    return buttons.filter(test).length / buttons.length;
  };
  expect(share('speedrunner', (text) => text.includes('S'))).toBeGreaterThan(0.5);
  expect(share('regular', (text) => text.includes('S'))).toBeLessThan(0.1);
  expect(share('novice', (text) => text === '')).toBeGreaterThan(0.5);
  expect(playLevel(rows, 'regular', 1).buttons).not.toEqual(playLevel(rows, 'regular', 2).buttons);
});

/** Builds a level as a generator does: each segment is tried after a rival, from the same point. */
function build(rows, player, segmentWidth) {
  const terrain = new Terrain(sliceColumns(rows, 0, 0), { open: true });
  let point = startRun(player, 5);
  for (let column = 0; column < rows[0].length; column += segmentWidth) {
    terrain.append(randomLevel('crowded', segmentWidth, column));
    advance(point, terrain);
    terrain.truncate(column);
    terrain.append(sliceColumns(rows, column, segmentWidth));
    const { passed, committed, lookahead } = advance(point, terrain);
    expect([passed, lookahead.column]).toEqual([true, terrain.width]);
    expect(arrivalTick(lookahead, column)).toBe(arrivalTicksOf(lookahead)[column]);
    point = committed;
  }
  terrain.setOpen(false);
  return advance(point, terrain).committed;
}

/** A level with every kind of body and block, whose effects reach furthest. */
function lively(seed) {
  const random = new Random(seed);
  let rows = randomLevel('easy', 168, seed);
  for (let column = 12; column < 164; column += 2 + random.below(6)) {
    rows = withTile(rows, random.pick([6, 9]), column, random.pick([...'EkrGKS?oB%']));
  }
  return rows;
}

test.each(PLAYER_NAMES)('%s plays a level while it is built just as when it is finished', (player) => {
  for (const rows of [randomLevel('mixed', 168, 2), randomLevel('hard', 168, 2), lively(1), lively(2)]) {
    const end = build(rows, player, 28);
    expect([hasWon(end), finishes(rows, buttonsOf(end))]).toEqual([true, true]);
    expect(playLevel(rows, player, 5).buttons).toEqual(buttonsOf(end));
  }
});

test('segments of another width also add up to one winning replay', () => {
  const buttons = buttonsOf(build(lively(3), 'careful', 14));
  expect([finishes(lively(3), buttons), shortestHold(buttons) >= 3]).toEqual([true, true]);
});

test('a segment that cannot be passed gives the place', () => {
  const terrain = new Terrain(joinColumns([flat(34), gap(16), flat(6)]), { open: true });
  const { passed, spot } = advance(startRun('regular', 1), terrain);
  expect([passed, spot.row, spot.column >= 33 && spot.column <= 34]).toEqual([false, 12, true]);
});

test.each([
  ['a blind alley longer than it looks ahead', blindAlley(90)],
  ['the widest gap', joinColumns([flat(30), gap(11), flat(40)])],
])('a player gets through %s', (_, rows) => {
  expect(finishes(rows, playLevel(rows, 'novice', 1).buttons)).toBe(true);
});

test('an unplayable level is timed as far as the player gets', () => {
  const { finished, arrivalTicks } = playLevel(joinColumns([flat(70), gap(16), flat(30)]), 'regular', 1);
  expect([finished, Math.round(arrivalTicks.length / 10)]).toEqual([false, 7]);
});

test('after an edit, resuming keeps the run before it and gives what playing afresh gives', () => {
  const random = new Random(4);
  let run = playLevel(randomLevel('mixed', 280, 4), 'regular', 3);
  for (let edit = 0; edit < 12; edit++) {
    const rows = withTile(run.rows, 10 + random.below(4), random.below(280), random.pick([...'XE-S']));
    run = playLevel(rows, 'regular', 3, run);
    expect(run.buttons).toEqual(playLevel(rows, 'regular', 3).buttons);
  }
  const resumed = playLevel(withTile(run.rows, 2, 270, 'o'), 'regular', 3, run);
  expect(resumed.end.previous.previous).toBe(run.end.previous.previous);
});

describeWithShared('on the Super Mario Bros levels', () => {
  test.each(PLAYER_NAMES)('%s finishes each unhurt, within 15% of its pace', (player) => {
    for (const { name, rows } of corpusLevels()) {
      const run = playLevel(rows, player, 1);
      const ticks = replay(rows, run.buttons);
      const hurt = ticks.some(({ mode }, tick) => mode < ticks[tick - 1]?.mode);
      expect([name, ticks.at(-1).status, hurt, paceError(run, player) < 0.15]).toEqual([name, 'win', false, true]);
    }
  });
});
