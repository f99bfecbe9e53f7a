import { mapDocumentSchema } from '../../../src/shared/level/map-document.ts';
import { randomLayout } from '../../../src/shared/maps/layout.ts';
import { painted, withoutRooms, withRoomAt, withWall } from '../../../src/shared/maps/map-edits.ts';
import { reachedFrom } from '../../../src/shared/maps/movement.ts';
import { roomIndexAt, rowsOfRoom } from '../../../src/shared/maps/room-tiles.ts';
import { beside, OPPOSITE, sidesIn } from '../../../src/shared/maps/sides.ts';
import { withLocks } from '../../../src/shared/project/pieces.ts';
import { Random } from '../../../src/shared/random.ts';
import { rowOfRooms, sideRoom } from '../../support/maps.ts';

const PAIR = rowOfRooms('megaman', sideRoom('#P--------------'), sideRoom('---------------#'));
const labels = ({ rooms }) => rooms.map(({ open }) => open);

test.each([1, 2, 12, 200])('a layout of %i rooms is all of a piece, and its sides agree', (count) => {
  for (const method of ['studio', 'paper']) {
    const rooms = randomLayout(count, method, new Random(count));
    const next = (index) =>
      sidesIn(rooms[index].open).map((side) => roomIndexAt({ rooms }, beside(rooms[index], side)));
    expect(reachedFrom([0], next).size).toBe(count);
    for (const room of rooms)
      for (const side of sidesIn(room.open))
        expect(rooms[roomIndexAt({ rooms }, beside(room, side))].open).toContain(OPPOSITE[side]);
  }
});

test('a room added before the first shifts tiles and pins along, and removing it shifts them back', () => {
  const map = painted(PAIR, [{ row: 5, column: 20, tile: 'B' }]);
  const grown = withRoomAt(map, { row: -1, column: 0 });
  expect(labels(grown)).toEqual(['UR', 'L', 'D']);
  expect(grown.pins).toEqual([{ row: 20, column: 20 }]);
  expect(rowsOfRoom(grown, grown.rooms[1])).toEqual(rowsOfRoom(map, map.rooms[1]));
  expect(mapDocumentSchema.safeParse(grown).success).toBe(true);
  expect(withoutRooms(grown, [2])).toEqual(map);
});

test('a wall changes on both its sides, and a locked room refuses every edit', () => {
  expect(labels(withWall(PAIR, 0, 'R', false))).toEqual(['', '']);
  const locked = { ...PAIR, rooms: withLocks(PAIR.rooms, [1], true) };
  expect(withWall(locked, 0, 'R', false)).toBe(locked);
  expect(withoutRooms(locked, [1])).toBe(locked);
  expect(painted(locked, [{ row: 5, column: 20, tile: 'B' }])).toBe(locked);
});
