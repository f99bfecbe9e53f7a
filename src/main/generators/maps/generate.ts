import type { MapDocument, Room } from '../../../shared/level/map-document.ts';
import { randomLayout } from '../../../shared/maps/layout.ts';
import { fitted } from '../../../shared/maps/map-edits.ts';
import { range } from '../../../shared/numbers.ts';
import { deriveSeed, Random } from '../../../shared/random.ts';
import { COLUMNS, SHORT, TALL } from './canvas.ts';
import type { RoomModel } from './model.ts';
import { paperRooms } from './paper-method.ts';
import { itemAt } from './rooms/palette.ts';
import { type Order, studioRooms } from './studio-method.ts';
import { Workshop, weightsOf } from './workshop.ts';

export type MapSettings = Pick<MapDocument, 'games' | 'blend' | 'method' | 'seed' | 'pack'>;

export interface RoomRequest {
  /** The rooms to make anew, by index. Locked ones stay as they are. */
  readonly remake: readonly number[];
  /** The rooms to keep, but fit to their open sides and their neighbours. */
  readonly mend?: readonly number[];
  /** Keeps the new rooms close to the old ones: from 0, much the same, to 1, wholly new. */
  readonly spread?: number;
  readonly seed: number;
  readonly onProgress?: (done: number) => void;
}

/** A map of blank rooms, in the tile set and at the room size that suit its games. */
export function blankMap(
  model: RoomModel,
  { games, blend, method, seed, pack }: MapSettings,
  rooms: readonly Room[],
): MapDocument {
  const used = rooms.flatMap((room) => Object.keys(weightsOf({ games }, room))).map((name) => model.game(name));
  const [first] = used;
  const { tileSet, legend } = used.every((game) => game === first)
    ? first
    : ({ tileSet: 'blend', legend: undefined } as const);
  return fitted({
    kind: 'map',
    tileSet,
    legend,
    games,
    blend,
    method,
    seed,
    pack,
    movement: { jump: 0, floors: '' },
    roomSize: { rows: used.every(({ roomRows }) => roomRows === SHORT) ? SHORT : TALL, columns: COLUMNS },
    rooms: rooms.map(({ game: _, ...room }) => room),
    pins: [],
    rows: [],
  });
}

/** Deals out lead games evenly, so that the share of rooms that each gets follows its weight closely. */
function ordersFor(model: RoomModel, map: MapDocument, indices: readonly number[], random: Random): Order[] {
  const offset = random.next();
  const ranks = random.shuffled(range(indices.length));
  return indices.map((index, at) => {
    const shares = Object.entries(weightsOf(map, map.rooms[index]));
    return { index, lead: model.game(itemAt(shares, (ranks[at] + offset) / indices.length)), mend: false };
  });
}

/** The game that a room is in now, as far as that is known. */
function leadOf(model: RoomModel, map: MapDocument, room: Room): Order['lead'] {
  const own = model.games.find(({ name }) => name === (room.game ?? map.tileSet));
  return own ?? model.game(Object.entries(weightsOf(map, room)).sort(([, first], [, second]) => second - first)[0][0]);
}

export function generateRooms(model: RoomModel, before: MapDocument, request: RoomRequest): MapDocument {
  const { seed, spread, onProgress } = request;
  const unlocked = (indices: readonly number[] = []): number[] =>
    indices.filter((index) => before.rooms[index]?.locked === false);
  const remade = new Set(unlocked(request.remake));
  const mended = unlocked(request.mend).filter((index) => !remade.has(index));
  if (remade.size + mended.length === 0) return before;
  const isFresh = remade.size === before.rooms.length && before.pins.length === 0 && spread === undefined;
  const map = isFresh ? blankMap(model, before, before.rooms) : fitted(before);

  const random = new Random(deriveSeed(seed, 'rooms'));
  const keptNear = (order: Order): Order => {
    if (spread === undefined) return order;
    const lead = leadOf(model, map, map.rooms[order.index]);
    return lead !== order.lead && random.chance(spread ** 2) ? order : { ...order, lead, spread };
  };
  const orders = [
    ...mended.map((index) => ({ index, lead: leadOf(model, map, map.rooms[index]), mend: true })),
    ...ordersFor(model, map, [...remade], random).map(keptNear),
  ];
  const workshop = new Workshop(
    model,
    map,
    orders.map(({ index, lead }) => ({ ...map.rooms[index], game: lead.name })),
  );
  let done = 0;
  for (const _ of (map.method === 'paper' ? paperRooms : studioRooms)(model, workshop, orders, random)) {
    onProgress?.(++done / orders.length);
  }
  return { ...workshop.result(), seed };
}

/** A new layout of so many rooms, filled. */
export function generateMap(
  model: RoomModel,
  settings: MapSettings,
  count: number,
  onProgress?: RoomRequest['onProgress'],
): MapDocument {
  const rooms = randomLayout(count, settings.method, new Random(deriveSeed(settings.seed, 'layout')));
  return generateRooms(model, blankMap(model, settings, rooms), {
    remake: range(count),
    seed: settings.seed,
    onProgress,
  });
}
