import type { MapDocument } from '../../../shared/level/map-document.ts';
import { fitted } from '../../../shared/maps/map-edits.ts';
import type { RoomAlternative } from '../../../shared/maps/map-jobs.ts';
import { rowsOfRoom } from '../../../shared/maps/room-tiles.ts';
import { deriveSeed, Random } from '../../../shared/random.ts';
import { firstOf, variedPicksOfBatches } from '../variety/varied-picks.ts';
import { canvasDistance } from './canvas.ts';
import { leadOf } from './generate.ts';
import type { RoomModel } from './model.ts';
import { type Candidate, proposeRooms } from './rooms/candidates.ts';
import { itemAt } from './rooms/palette.ts';
import { Workshop, weightsOf } from './workshop.ts';

export interface AlternativesRequest {
  readonly room: number;
  readonly count: number;
  /** From 0, "more like this", to 1, anything that fits. */
  readonly variety: number;
  readonly seed: number;
}

const BATCHES_EACH = 3;
const between = (low: number, high: number, share: number): number => low + (high - low) * share;

/** Rooms that fit where one is now: each meets its neighbours, keeps its pins, and differs from the others. */
export function* roomAlternatives(
  model: RoomModel,
  before: MapDocument,
  request: AlternativesRequest,
): Generator<RoomAlternative> {
  const { room: index, count, variety, seed } = request;
  const room = before.rooms[index];
  if (!room || room.locked) return;
  const present = leadOf(model, before, room);
  const workshop = new Workshop(model, fitted(before), [{ ...room, game: present.name }]);
  const canvas = workshop.room(index)?.canvas ?? new Uint8Array();
  const random = new Random(deriveSeed(seed, 'alternatives', index));
  const shares = Object.entries(weightsOf(before, room));
  const batches = count * BATCHES_EACH;

  function* proposals(): Generator<(Candidate & { game: string })[]> {
    for (let batch = 0; batch < batches; batch++) {
      const lead = random.chance(variety) ? model.game(itemAt(shares, random.next())) : present;
      // The search widens as it goes, since the rooms close by are soon used up.
      const spread = between(between(0.3, 1, variety), 1, (batch / batches) ** 2);
      const found = proposeRooms({
        model,
        random,
        brief: workshop.briefFor(index, lead),
        unlike: [],
        near: { canvas, spread },
      });
      yield found
        .filter(({ faults, fingerprint }) => faults === 0 && !workshop.holds(fingerprint))
        .map((candidate) => ({ ...candidate, game: lead.name }));
    }
  }
  const picks = variedPicksOfBatches<Candidate & { game: string }>(proposals(), {
    value: (candidate) => candidate.value - (1 - variety) * canvasDistance(candidate.canvas, canvas),
    distance: (first, second) => canvasDistance(first.canvas, second.canvas),
    leastDistance: between(4, 16, variety),
    accepts: (candidate) => canvasDistance(candidate.canvas, canvas) >= between(3, 16, variety),
  });
  for (const pick of firstOf(picks, count)) {
    workshop.put(index, pick.tiles, model.game(pick.game));
    const map = workshop.result();
    const distance = canvasDistance(pick.canvas, canvas) / canvas.length;
    yield { rows: rowsOfRoom(map, map.rooms[index]), distance, map };
  }
}
