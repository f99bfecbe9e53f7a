import type { MapDocument } from '../../../shared/level/map-document.ts';
import type { MapAlternative } from '../../../shared/maps/map-jobs.ts';
import { rowsOfRoom, tileSetOfMap } from '../../../shared/maps/room-tiles.ts';
import { judgeMap } from '../../../shared/maps/verdict.ts';
import { mean, range, sum } from '../../../shared/numbers.ts';
import { deriveSeed } from '../../../shared/random.ts';
import { firstOf, variedPicksOfBatches } from '../variety/varied-picks.ts';
import { type Canvas, canvasDistance, canvasOf, patternsOf, TALL, withHeight } from './canvas.ts';
import { generateRooms } from './generate.ts';
import type { RoomModel } from './model.ts';

export interface AlternativesRequest {
  readonly rooms: readonly number[];
  readonly count: number;
  /** From 0, close to what is there, to 1, anything that fits. Null gives a spread over that range. */
  readonly variety: number | null;
  /** For "more like this": an earlier find to stay close to, in place of the map. */
  readonly around?: MapDocument;
  readonly seed: number;
}

interface Candidate {
  readonly map: MapDocument;
  readonly canvases: readonly Canvas[];
}

const BATCHES_EACH = 4;
/** Many rooms at once are slow to make, and their quality evens out, so they get no rivals. */
const RIVALS = { few: 2, many: 1, fewRooms: 3 };
const LEAST_TILES_APART = { close: 4, wild: 20 };

function faultsOf(map: MapDocument): number {
  const { unreachable, problems } = judgeMap(map);
  return unreachable.length + problems.length;
}

/** Other ways to fill some rooms. Each fits the rooms around, keeps the pins, and differs from all the others. */
export function* mapAlternatives(
  model: RoomModel,
  map: MapDocument,
  request: AlternativesRequest,
): Generator<MapAlternative> {
  const { count, variety, around = map, seed } = request;
  const rooms = request.rooms.filter((index) => map.rooms[index]?.locked === false);
  const candidateOf = (each: MapDocument): Candidate => ({
    map: each,
    canvases: rooms.map((index) => canvasOf(rowsOfRoom(each, each.rooms[index]), tileSetOfMap(each))),
  });
  const distance = (first: Candidate, second: Candidate): number =>
    sum(first.canvases.map((canvas, at) => canvasDistance(canvas, second.canvases[at])));
  const known = [...model.patterns.values()];
  const quality = ({ canvases }: Candidate): number =>
    mean(
      canvases
        .flatMap((canvas) => patternsOf(withHeight(canvas, TALL)))
        .map((each) => Number(known.some((set) => set.has(each)))),
    );

  function* batches(): Generator<Candidate[]> {
    for (const batch of range(count * BATCHES_EACH)) {
      const spread = variety ?? (batch % count) / Math.max(1, count - 1);
      yield range(rooms.length <= RIVALS.fewRooms ? RIVALS.few : RIVALS.many).map((rival) =>
        candidateOf(generateRooms(model, around, { remake: rooms, spread, seed: deriveSeed(seed, batch, rival) })),
      );
    }
  }
  const [present, faults] = [candidateOf(map), faultsOf(map)];
  const { close, wild } = LEAST_TILES_APART;
  const picks = variedPicksOfBatches<Candidate>(batches(), {
    value: quality,
    distance,
    leastDistance: close + (wild - close) * (variety ?? 0),
    apartFrom: [present, candidateOf(around)],
    accepts: (candidate) => map.method === 'paper' || faultsOf(candidate.map) <= faults,
  });
  for (const pick of firstOf(picks, count)) {
    yield { map: pick.map, rooms, quality: quality(pick), distance: distance(pick, present) };
  }
}
