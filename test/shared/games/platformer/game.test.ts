import fc from 'fast-check';
import { formatButtons, parseButtons } from '../../../../src/shared/games/platformer/buttons.ts';
import { newGame, step } from '../../../../src/shared/games/platformer/game.ts';
import { replay } from '../../../../src/shared/games/platformer/replay.ts';
import { tileNow } from '../../../../src/shared/games/platformer/state.ts';
import { Terrain } from '../../../../src/shared/games/platformer/terrain.ts';
import { joinColumns, sliceColumns } from '../../../../src/shared/level/rows.ts';
import { range } from '../../../../src/shared/numbers.ts';
import { Random } from '../../../../src/shared/random.ts';
import { flat, fromBottom, withTile } from '../../../support/platformer-levels.ts';

const hold = (buttons, ticks) => Array(ticks).fill(buttons);
const kindsAt = (rows, buttons) =>
  replay(rows, buttons)
    .at(-1)
    .enemies.map(([kind]) => kind);

function jumble(width, random) {
  const tile = () => (random.chance(0.12) ? random.pick([...'XS?QL12%otT<B*EkryGKRYMF']) : '-');
  return [...range(13).map(() => range(width).map(tile).join('')), 'X'.repeat(width)];
}

test.each([
  [1, 26.115, 9],
  [3, 47.376, 12],
  [8, 66.5, 16],
])('a jump held for %i ticks rises %f px and lands on tick %i', (held, rise, landing) => {
  const ys = replay(flat(20), ['', '', ...hold('J', held), ...hold('', 20)]).map(({ y }) => y);
  expect(223 - Math.min(...ys)).toBeCloseTo(rise, 2);
  expect(ys.indexOf(223, 2) - 1).toBe(landing);
});

test('the clock runs out only if a limit is given', () => {
  expect(replay(flat(20), hold('', 700)).at(-1).status).toBe('running');
  const ticks = replay(flat(20), hold('', 700), { timeLimitSeconds: 20 });
  expect([ticks.length, ticks.at(-1).status]).toEqual([666, 'timeout']);
});

test('only the top left half of a wide T pipe holds a plant', () => {
  const plants = (...rows) => kindsAt(fromBottom(...rows, 'X'.repeat(12)), ['']).length;
  expect(plants('-----TT-----', '-----TT-----')).toBe(1);
  expect(plants('-----T------', '-----T------')).toBe(0);
  expect(plants('-----TTTT---', '-----TTTT---')).toBe(2);
  expect(plants('-----tT-----', '-----TT-----')).toBe(0);
  expect(plants('----<TT-----', '------------')).toBe(1);
});

test('every B fires, a * only with no other in the two cells above, and an edge cannon is repeated', () => {
  const bullets = (column, stack) => {
    const rows = [...stack].reduce((level, tile, index) => withTile(level, 3 + index, column, tile), flat(16));
    return kindsAt(withTile(rows, 12, 14, 'F'), hold('', 99)).length;
  };
  expect(['BBb', '***', '*-*', '*--*'].map((stack) => bullets(8, stack))).toEqual([2, 1, 1, 2]);
  expect(bullets(15, 'B')).toBe(3);
});

test('the flag pole erases the tiles above the exit, until the exit moves on', () => {
  const terrain = new Terrain(withTile(flat(10), 8, 9, 'S'));
  const tile = () => String.fromCharCode(terrain.tileAt(9, 9));
  expect(tile()).toBe('-');
  terrain.append(flat(5));
  expect(tile()).toBe('S');
  terrain.truncate(10);
  expect(tile()).toBe('-');
  terrain.setOpen(true);
  expect([tile(), terrain.exit]).toEqual(['S', null]);
});

test('levels of other heights stand on their ground, and report their own rows', () => {
  const ground = 'X'.repeat(20);
  for (const rows of [flat(20).slice(4), flat(20), [...flat(20), ground], [...flat(20).slice(3), ground, ground]]) {
    const { x, y } = replay(rows, hold('R', 5)).at(-1);
    expect(y).toBe(223);
    expect(new Terrain(rows).levelCell(x, y).row).toBe(rows.indexOf(ground) - 1);
  }
  const tall = [...flat(20).slice(0, 10), ...flat(20), ground];
  expect(replay(tall, hold('RS', 60)).at(-1).status).toBe('win');
});

test('a terrain that was appended to, overwritten and cut equals one built at once', () => {
  const picture = (terrain) => ({
    ends: [terrain.start, terrain.exit],
    tiles: range(terrain.width).map((column) => range(16).map((row) => terrain.tileAt(column, row))),
  });
  const property = (seed) => {
    const random = new Random(seed);
    let rows = jumble(5, random);
    const terrain = new Terrain(rows);
    for (let edit = 0; edit < 8; edit++) {
      const [column, piece] = [random.below(terrain.width + 1), jumble(1 + random.below(9), random)];
      const cut = random.chance(0.3);
      if (cut) terrain.truncate(column);
      terrain.write(column, piece);
      const rest = sliceColumns(rows, column + piece[0].length, cut ? 0 : 1000);
      rows = joinColumns([sliceColumns(rows, 0, column), piece, rest]);
      expect(picture(terrain)).toEqual(picture(new Terrain(rows)));
    }
  };
  fc.assert(fc.property(fc.nat(), property), { seed: 1, numRuns: 30 });
});

test('a copy plays on exactly as its original, and playing it leaves the original alone', () => {
  const property = (seed) => {
    const random = new Random(seed);
    const terrain = new Terrain(jumble(60, random).map((row) => row.replace(/[MF]/g, '-')));
    const state = newGame(terrain, { mode: 2 });
    for (let move = 0; move < 40; move++) {
      const buttons = random.below(32) & ~Number(random.chance(0.8));
      const [before, copy] = [JSON.stringify(state), state.copy()];
      for (let tick = 0; tick < 5; tick++) step(copy, terrain, buttons);
      expect(JSON.stringify(state)).toBe(before);
      for (let tick = 0; tick < 5; tick++) step(state, terrain, buttons);
      expect(JSON.stringify(copy)).toBe(JSON.stringify(state));
    }
  };
  fc.assert(fc.property(fc.nat(), property), { seed: 2, numRuns: 30 });
});

test('coins and spent blocks belong to the game, not to the terrain', () => {
  const terrain = new Terrain(fromBottom('Q-------', '--------', '---oo---', 'XXXXXXXX'));
  const state = newGame(terrain);
  for (const text of ['', '', ...hold('J', 15), ...hold('R', 22)]) step(state, terrain, parseButtons(text));
  const tiles = (game) => String.fromCharCode(tileNow(game, terrain, 0, 11), tileNow(game, terrain, 3, 13));
  expect([state.coins, tiles(state), tiles(newGame(terrain))]).toEqual([3, 'D-', 'Qo']);
});

test('buttons are read in any order', () => {
  expect(formatButtons(parseButtons('JSR'))).toBe('RSJ');
});
