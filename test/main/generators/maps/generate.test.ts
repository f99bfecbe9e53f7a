import { mapAlternatives } from '../../../../src/main/generators/maps/alternatives.ts';
import { mapFigures } from '../../../../src/main/generators/maps/evaluation/map-figures.ts';
import { generateMap, generateRooms } from '../../../../src/main/generators/maps/generate.ts';
import { RoomModel } from '../../../../src/main/generators/maps/model.ts';
import { mapDocumentSchema } from '../../../../src/shared/level/map-document.ts';
import { tileDistance } from '../../../../src/shared/level/rows.ts';
import { painted, withRoomGames, withWall } from '../../../../src/shared/maps/map-edits.ts';
import { mapJson } from '../../../../src/shared/maps/map-json.ts';
import { cornerOf, rowsOfRoom } from '../../../../src/shared/maps/room-tiles.ts';
import { sidesIn } from '../../../../src/shared/maps/sides.ts';
import { judgeMap } from '../../../../src/shared/maps/verdict.ts';
import { mean, range } from '../../../../src/shared/numbers.ts';
import { withLocks } from '../../../../src/shared/project/pieces.ts';
import { faultsIn, mixOf, settingsOf } from '../../../support/maps.ts';

const model = await RoomModel.load();
const SOUND = { start: 0, unreachable: [], problems: [] };
const roomRows = (map, index) => rowsOfRoom(map, map.rooms[index]);

test.each(['zelda', 'metroid', 'megaman', 'loderunner', 'icarus', 'zelda,loderunner', 'zelda,metroid,megaman'])(
  'maps of %s connect, copy nothing and repeat nothing, and rooms come right for all 16 labels',
  (games) => {
    const perfect = { sidesRight: 100, reachable: 100, copies: 0, repeats: 0, labelsRight: 100 };
    expect(mapFigures(model, games.split(','), 'studio', 2, 7)).toEqual(perfect);
    expect(faultsIn(mapJson(generateMap(model, settingsOf(games.split(',')), 8)))).toEqual([]);
  },
);

test("the same measures find fault with the paper's method", () => {
  const { sidesRight, reachable, labelsRight } = mapFigures(model, ['megaman'], 'paper', 2, 7);
  expect(Math.max(sidesRight, reachable, labelsRight)).toBeLessThan(80);
});

test('a seed gives one map', () => {
  const [first, again, other] = [3, 3, 4].map((seed) => generateMap(model, settingsOf(['metroid'], { seed }), 3).rows);
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
});

test.each(['mix', 'turns'])("under %s, a game's share of the tiles rises with its weight", (blend) => {
  const shares = [0.1, 0.5, 0.9].map((weight) => {
    const games = [
      { game: 'zelda', weight },
      { game: 'metroid', weight: 1 - weight },
    ];
    const { legend, rooms } = mapJson(generateMap(model, settingsOf([], { games, blend }), 6));
    return mean(
      Array.from(rooms.flatMap(({ rows }) => rows).join(''), (tile) => Number(/Zelda/.test(legend[tile].name))),
    );
  });
  expect(shares[1] - shares[0]).toBeGreaterThan(0.15);
  expect(shares[2] - shares[1]).toBeGreaterThan(0.15);
});

test.each(['zelda', 'megaman'])('regenerating %s keeps locked rooms and pins, and the map still connects', (game) => {
  const made = generateMap(model, settingsOf([game]), 6);
  const corner = cornerOf(made, made.rooms[2]);
  const pin = { row: corner.row + 5, column: corner.column + 6, tile: 'B' };
  const before = painted({ ...made, rooms: withLocks(made.rooms, [1], true) }, [pin]);
  const after = generateRooms(model, before, { remake: [0, 1, 2], seed: 2 });
  const isSame = range(6).map((index) => tileDistance(roomRows(before, index), roomRows(after, index)) === 0);
  expect(isSame).toEqual([false, true, false, true, true, true]);
  expect(after.rows[pin.row][pin.column]).toBe('B');
  expect(judgeMap(after)).toEqual(SOUND);
});

test('rooms with a mix of their own bring a new game into a finished map', () => {
  const dungeon = generateMap(model, settingsOf(['zelda']), 5);
  const after = generateRooms(model, withRoomGames(dungeon, [1, 2], mixOf('metroid')), { remake: [1, 2], seed: 5 });
  expect(after.rooms.map(({ game }) => game)).toEqual(['zelda', 'metroid', 'metroid', 'zelda', 'zelda']);
  expect(mapDocumentSchema.parse(after).tileSet).toBe('blend');
  expect(judgeMap(after)).toEqual(SOUND);
});

test('shutting a wall and opening it again mends the two rooms, and does not replace them', () => {
  const map = generateMap(model, settingsOf(['metroid']), 2);
  const toggled = (from, isOpen) =>
    generateRooms(model, withWall(from, 0, sidesIn(map.rooms[0].open)[0], isOpen), {
      remake: [],
      mend: [0, 1],
      seed: 1,
    });
  const shut = toggled(map, false);
  expect(judgeMap(shut)).toEqual({ ...SOUND, unreachable: [1] });
  const reopened = toggled(shut, true);
  expect(judgeMap(reopened)).toEqual(SOUND);
  expect(tileDistance(reopened.rows, map.rows)).toBeLessThan(48);
});

test('alternatives differ from each other, fit in place, and stay closer at a low variety', () => {
  const map = generateMap(model, settingsOf(['megaman']), 4);
  const [close, wild] = [0, 1].map((variety) => [
    ...mapAlternatives(model, map, { rooms: [0], count: 4, variety, seed: 1 }),
  ]);
  expect(new Set([...close, ...wild].map((each) => each.map.rows.join())).size).toBe(8);
  for (const alternative of [...close, ...wild]) expect(judgeMap(alternative.map)).toEqual(SOUND);
  const [near, far] = [close, wild].map((found) => mean(found.map(({ distance }) => distance)));
  expect(near).toBeLessThan(far / 2);
});
