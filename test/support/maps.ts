import { newMap } from '../../src/shared/level/rooms.ts';
import { joinColumns } from '../../src/shared/level/rows.ts';

export const mixOf = (...games) => games.map((game) => ({ game, weight: 1 }));
export const settingsOf = (games, fields = {}) => ({
  games: mixOf(...games),
  blend: 'mix',
  method: 'studio',
  seed: 1,
  ...fields,
});

/** A walled room of 15 rows, whose lowest rows above the floor are the ones given. */
export function sideRoom(...lowest) {
  const air = Array(13 - lowest.length).fill(`#${'-'.repeat(14)}#`);
  return ['#'.repeat(16), ...air, ...lowest, '#'.repeat(16)];
}

export const rowOfRooms = (game, ...rooms) => newMap(joinColumns(rooms), { game });

/** What `blend --json` promises, checked from its legend and tiles alone. Gives one line for each fault. */
export function faultsIn({ legend, rooms }) {
  const sides = { U: [-1, 0, 'D'], D: [1, 0, 'U'], L: [0, -1, 'R'], R: [0, 1, 'L'] };
  const line = ({ rows }, side, depth) => {
    const at = 'UL'.includes(side) ? depth : -1 - depth;
    return 'UD'.includes(side) ? [...rows.at(at)] : rows.map((row) => row.at(at));
  };
  const isZelda = legend.W?.name === 'Wall';
  const gaps = (room, side) => line(room, side, isZelda ? 1 : 0).flatMap((tile, at) => (legend[tile].solid ? [] : at));
  return rooms.flatMap((room) =>
    Object.entries(sides).flatMap(([side, [down, across, opposite]]) => {
      const own = gaps(room, side);
      const next = rooms.find(({ row, column }) => row === room.row + down && column === room.column + across);
      const isRight = room.open.includes(side)
        ? own.length > 0 && String(own) === String(gaps(next, opposite))
        : own.length === 0;
      return isRight ? [] : `room ${room.row},${room.column} side ${side}`;
    }),
  );
}
