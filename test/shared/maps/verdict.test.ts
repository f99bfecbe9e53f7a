import { newMap } from '../../../src/shared/level/rooms.ts';
import { painted } from '../../../src/shared/maps/map-edits.ts';
import { judgeMap } from '../../../src/shared/maps/verdict.ts';
import { rowOfRooms, sideRoom } from '../../support/maps.ts';

const START = sideRoom('#P--------------');
const END = sideRoom('---------------#');
const passes = (...lowest) =>
  judgeMap(rowOfRooms('megaman', START, sideRoom(...lowest), END)).unreachable.includes(2) === false;
const wall = (height, above = '#------#-------#') => [...Array(height - 1).fill(above), '-------#--------'];

test('a wall as high as the jump is cleared, and a higher one needs a ladder', () => {
  expect(passes(...wall(3))).toBe(true);
  expect(passes(...wall(4))).toBe(false);
  expect(passes(...Array(5).fill('#-----|#-------#'), '------|#--------')).toBe(true);
});

test('spikes are jumped if they are narrow, and are no floor', () => {
  expect(passes('------HHH-------')).toBe(true);
  expect(passes('------HHHH------')).toBe(false);
  expect(passes('#------M-------#', '-----HHHHH------')).toBe(true);
});

test('a runner who cannot jump needs a ladder for one step, and a rope for a gap', () => {
  const reaches = (upper, lower) => {
    const room = (middle) => [...Array(7).fill('B'.repeat(16)), ...middle, 'B'.repeat(16)];
    const first = room(['BM..............', 'BBBBBBBBBBBBBBBB', 'BBBBBBBBBBBBBBBB']);
    const last = room(['...............B', 'BBBBBBBBBBBBBBBB', 'BBBBBBBBBBBBBBBB']);
    return !judgeMap(rowOfRooms('loderunner', first, room([upper, lower, 'B'.repeat(16)]), last)).unreachable.includes(
      2,
    );
  };
  expect(reaches('................', 'BBBBBB...BBBBBBB')).toBe(false);
  expect(reaches('......---.......', 'BBBBBB...BBBBBBB')).toBe(true);
  expect(reaches('................', 'BBBBBB..#BBBBBBB')).toBe(true);
});

test('Zelda is walked from above, through doors in the inner wall, and not through water', () => {
  const room = (left, right) =>
    Array.from({ length: 11 }, (_, row) => {
      if (row < 2 || row > 8) return 'W'.repeat(16);
      const isDoorRow = row >= 4 && row <= 6;
      return `W${isDoorRow ? left : 'W'}${'F'.repeat(12)}${isDoorRow ? right : 'W'}W`;
    });
  const map = rowOfRooms('zelda', room('W', 'D'), room('D', 'D'), room('D', 'W'));
  expect(map.rooms.map(({ open }) => open)).toEqual(['R', 'LR', 'L']);
  expect(judgeMap(map)).toEqual({ start: 0, unreachable: [], problems: [] });
  const river = [2, 3, 4, 5, 6, 7, 8].map((row) => ({ row, column: 26, tile: 'P' }));
  expect(judgeMap(painted(map, river)).unreachable).toEqual([2]);
});

test('falling is one way', () => {
  const upper = [...sideRoom().slice(0, 14), '#######--#######'];
  const lower = ['#######--#######', ...sideRoom().slice(1)];
  const map = newMap([...upper, ...lower], { game: 'metroid' });
  expect(judgeMap(map).unreachable).toEqual([]);
  expect(judgeMap({ ...map, rooms: map.rooms.toReversed() }).unreachable).toEqual([1]);
});

test('sides that are not as labelled are listed', () => {
  const map = painted(rowOfRooms('megaman', START, END), [
    { row: 13, column: 16, tile: '#' },
    { row: 0, column: 4, tile: '-' },
  ]);
  expect(judgeMap(map).problems).toEqual([
    { room: 0, side: 'U', kind: 'leaks' },
    { room: 0, side: 'R', kind: 'unmet' },
    { room: 1, side: 'L', kind: 'blocked' },
  ]);
});
