import { SOLID } from '../../../shared/maps/movement.ts';
import { roomIndexAt } from '../../../shared/maps/room-tiles.ts';
import { beside, SIDES } from '../../../shared/maps/sides.ts';
import type { Random } from '../../../shared/random.ts';
import { type Canvas, canvasDistance } from './canvas.ts';
import type { LearntGame, RoomModel } from './model.ts';
import { type Candidate, candidateOf, proposeRooms, type Search } from './rooms/candidates.ts';
import { framed } from './rooms/frame.ts';
import type { Workshop } from './workshop.ts';

export interface Order {
  readonly index: number;
  readonly lead: LearntGame;
  /** Keep the room that is there, and change only what its sides now need. */
  readonly mend: boolean;
  /** Stay close to the room that is there: see `Near`. */
  readonly spread?: number;
}

const MOST_BATCHES = 12;
/** A new room is compared with its neighbours and with this many of the latest, which keeps the time linear. */
const REMEMBERED = 12;
const FITTING_ROUNDS = 4;

class StudioMethod {
  private readonly latest: Canvas[] = [];

  constructor(
    private readonly model: RoomModel,
    private readonly workshop: Workshop,
    private readonly random: Random,
  ) {}

  private searchFor({ index, lead }: Order): Search {
    const { workshop, model, random } = this;
    const { map } = workshop;
    const around = SIDES.flatMap(
      (side) => workshop.room(roomIndexAt(map, beside(map.rooms[index], side)))?.canvas ?? [],
    );
    return {
      model,
      random,
      brief: workshop.briefFor(index, lead),
      unlike: [...around, ...this.latest.slice(-REMEMBERED)],
    };
  }

  /** Only pins can leave a room with no sound candidate. It then gets the least faulty, and the verdict tells. */
  make(order: Order, old = this.workshop.room(order.index)): void {
    this.workshop.remove(order.index);
    const { spread } = order;
    const search = {
      ...this.searchFor(order),
      near: old && spread !== undefined ? { tiles: old.tiles, spread } : undefined,
    };
    let best: Candidate | undefined;
    for (let batch = 0; batch < MOST_BATCHES && best?.faults !== 0; batch++) {
      for (const candidate of proposeRooms(search)) {
        const isNew = !this.workshop.holds(candidate.fingerprint) && candidate.fingerprint !== old?.fingerprint;
        if (isNew && candidate.value > (best?.value ?? -Infinity)) best = candidate;
      }
    }
    const { tiles, canvas, survey } = best ?? candidateOf(old?.tiles ?? new Uint8Array(), search);
    this.workshop.put(order.index, tiles, order.lead, survey);
    this.latest.push(canvas);
  }

  /** Fits a room to its sides and neighbours as they are now. Returns whether that changed it. */
  fit(order: Order, isForced: boolean): boolean {
    const { workshop, model } = this;
    const room = workshop.room(order.index);
    if (!room) return false;
    const search = this.searchFor(order);
    if (!isForced && canvasDistance(framed(room.tiles, search.brief).tiles, room.tiles) === 0) return false;
    workshop.remove(order.index);
    const { tiles, survey, faults, fingerprint } = candidateOf(room.tiles, search);
    const isCopy = model.fingerprints.has(fingerprint) || workshop.holds(fingerprint);
    const isBlank = room.tiles.every((tile) => workshop.palette.traits[tile] & SOLID);
    if (isBlank || (!order.mend && (faults > 0 || isCopy))) this.make(order, room);
    else workshop.put(order.index, tiles, order.lead, survey);
    return true;
  }
}

/** Makes each room to meet those before it, and then narrows the earlier ones' openings to what was taken up. */
export function* studioRooms(
  model: RoomModel,
  workshop: Workshop,
  orders: readonly Order[],
  random: Random,
): Generator<void> {
  const method = new StudioMethod(model, workshop, random);
  const olds = new Map(orders.map(({ index }) => [index, workshop.room(index)]));
  for (const { index } of orders) workshop.remove(index);
  // Dungeon rooms go first, so that their doors stay in the middle.
  for (const order of orders.toSorted((first, second) => Number(second.lead.overhead) - Number(first.lead.overhead))) {
    const old = olds.get(order.index);
    if (order.mend && old) {
      workshop.put(order.index, old.tiles);
      method.fit(order, true);
    } else method.make(order, old);
    yield;
  }
  for (let round = 0; round < FITTING_ROUNDS; round++) {
    if (orders.filter((order) => method.fit(order, false)).length === 0) return;
  }
}
