import type { Method } from '../level/generated-level.ts';
import type { Room } from '../level/map-document.ts';
import type { Cell } from '../level/rows.ts';
import type { Random } from '../random.ts';
import { beside, labelOf, OPPOSITE, placeKey, SIDES, type Side } from './sides.ts';

export const MOST_ROOMS = 1000;

/** The paper opens every wall that it picks, which leaves a large map with few. `studio` keeps most of them. */
const LOOP_CHANCE: Readonly<Record<Method, number>> = { paper: 1, studio: 0.2 };

/** The paper's layout: open a shut side at random, adding a room behind it if there is none, until there are enough. */
export function randomLayout(count: number, method: Method, random: Random): Room[] {
  const rooms = new Map<string, Cell & { open: Set<Side> }>();
  const shut: { place: Cell; side: Side }[] = [];
  const add = (place: Cell): void => {
    rooms.set(placeKey(place), { ...place, open: new Set() });
    shut.push(...SIDES.map((side) => ({ place, side })));
  };
  add({ row: 0, column: 0 });
  while (rooms.size < count) {
    const [{ place, side }] = shut.splice(random.below(shut.length), 1);
    const next = beside(place, side);
    if (!rooms.has(placeKey(next))) add(next);
    else if (!random.chance(LOOP_CHANCE[method])) continue;
    rooms.get(placeKey(place))?.open.add(side);
    rooms.get(placeKey(next))?.open.add(OPPOSITE[side]);
  }
  const all = [...rooms.values()];
  const [top, left] = [Math.min(...all.map(({ row }) => row)), Math.min(...all.map(({ column }) => column))];
  return all.map(({ row, column, open }) => ({
    row: row - top,
    column: column - left,
    open: labelOf((side) => open.has(side)),
    locked: false,
  }));
}
