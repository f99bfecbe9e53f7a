import type { MapDocument, Room } from '../level/map-document.ts';
import type { Cell } from '../level/rows.ts';
import { BLOCKED, landing, movesFrom, NOWHERE, reachedFrom, SOLID, type Terrain } from './movement.ts';
import { cornerOf, placeOf, roomIndexAt, rowsOfRoom, terrainIn, tileSetOfMap } from './room-tiles.ts';
import { beside, cellsAlong, OPPOSITE, SIDES, type Side } from './sides.ts';
import { surveyRoom } from './survey.ts';

export interface SideProblem {
  readonly room: number;
  readonly side: Side;
  /** It should be open and is not; it should be shut and is not; or its opening meets a wall in the next room. */
  readonly kind: 'blocked' | 'leaks' | 'unmet';
}

export interface MapVerdict {
  /** The room that the player starts in. */
  readonly start: number;
  readonly unreachable: readonly number[];
  readonly problems: readonly SideProblem[];
}

/** A room that is only fallen through has no heart to speak of, so this share of its footholds counts too. */
const ENOUGH_REACHED = 0.25;

function sideProblems(map: MapDocument, terrains: readonly Terrain[]): SideProblem[] {
  const edge = (room: number, side: Side): number[] =>
    cellsAlong(map.roomSize, side).map((cell) => terrains[room].traits[cell]);
  const problemOf = (room: number, side: Side): SideProblem['kind'] | undefined => {
    const own = edge(room, side);
    if (!map.rooms[room].open.includes(side)) return own.every((traits) => traits & SOLID) ? undefined : 'leaks';
    if (own.every((traits) => traits & BLOCKED)) return 'blocked';
    const next = roomIndexAt(map, beside(map.rooms[room], side));
    const isMet = next >= 0 && edge(next, OPPOSITE[side]).some((traits, at) => !((traits | own[at]) & BLOCKED));
    return isMet ? undefined : 'unmet';
  };
  return map.rooms.flatMap((_, room) =>
    SIDES.flatMap((side) => {
      const kind = problemOf(room, side);
      return kind ? [{ room, side, kind }] : [];
    }),
  );
}

function startTile(map: MapDocument): Cell | undefined {
  const symbols = tileSetOfMap(map).tiles.filter(({ role }) => role === 'start');
  return symbols
    .flatMap(({ symbol }) => map.rows.map((text, row) => ({ row, column: text.indexOf(symbol) })))
    .find((cell) => cell.column >= 0 && roomIndexAt(map, placeOf(map, cell)) >= 0);
}

/** Walks the whole map from its start tile or, if it has none, from the heart of its first room. */
export function judgeMap(map: MapDocument): MapVerdict {
  if (map.rooms.length === 0) return { start: 0, unreachable: [], problems: [] };
  const whole = terrainIn(map, map.rows);
  const terrains = map.rooms.map((room) => terrainIn(map, rowsOfRoom(map, room)));
  const surveys = terrains.map((terrain, room) => surveyRoom(terrain, map.rooms[room].open));
  const { columns } = map.roomSize;
  const inMap = (room: Room, cell: number): number => {
    const corner = cornerOf(map, room);
    return (corner.row + Math.floor(cell / columns)) * whole.columns + corner.column + (cell % columns);
  };
  const hearts = surveys.map(({ heart }, room) => [...heart].slice(0, 1).map((cell) => inMap(map.rooms[room], cell)));

  const marked = startTile(map);
  const start = marked ? roomIndexAt(map, placeOf(map, marked)) : 0;
  const origins = marked ? [landing(whole, marked.row * whole.columns + marked.column)] : hearts[0];
  const isCell = (place: number): boolean => place !== NOWHERE && place < whole.traits.length;
  const reached = reachedFrom(origins.filter(isCell), (cell) => movesFrom(whole, cell).filter(isCell));
  const counts = map.rooms.map(() => 0);
  for (const cell of reached) {
    const room = roomIndexAt(
      map,
      placeOf(map, { row: Math.floor(cell / whole.columns), column: cell % whole.columns }),
    );
    if (room >= 0) counts[room]++;
  }
  const isReached = (room: number): boolean =>
    hearts[room].some((cell) => reached.has(cell)) || counts[room] > ENOUGH_REACHED * surveys[room].footholds;
  return {
    start,
    unreachable: [...map.rooms.keys()].filter((room) => !isReached(room)),
    problems: sideProblems(map, terrains),
  };
}
