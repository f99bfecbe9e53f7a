import { range } from '../numbers.ts';
import type { Terrain } from './movement.ts';
import { canStand, exitAbove, exitBelow, landing, leapsFrom, movesFrom, NOWHERE, reachedFrom } from './movement.ts';
import { cellsAlong, isUpright, SIDES, type Side, sidesIn } from './sides.ts';

/** How the player gets about one room, with no help from the rooms around it. */
export interface Survey {
  /** The room's main part: cells to stand on, each of which can be reached from all the others. */
  readonly heart: ReadonlySet<number>;
  /** For each side, the rows or columns at which the player can leave the heart and also come back to it. */
  readonly ways: Readonly<Record<Side, readonly number[]>>;
  /** How many cells of the room can be stood on. */
  readonly footholds: number;
}

/** In choosing the heart, serving an open side counts as much as this many cells. */
const SIDE_WORTH = 8;

function movesIn(terrain: Terrain, footholds: readonly number[]): number[][] {
  const { traits, columns, jump } = terrain;
  const moves = range(traits.length + 2 * columns).map((): number[] => []);
  for (const cell of footholds) moves[cell] = movesFrom(terrain, cell);
  for (const [column, bottom] of cellsAlong(terrain, 'D').entries()) {
    moves[exitAbove(terrain, column)] = [landing(terrain, column)].filter((end) => end !== NOWHERE);
    const entry = canStand(terrain, bottom) ? [bottom] : leapsFrom(terrain, bottom, Math.min(1, jump));
    moves[exitBelow(terrain, column)] = entry;
  }
  return moves;
}

export function surveyRoom(terrain: Terrain, open: string): Survey {
  const size = terrain.traits.length;
  const footholds = range(size).filter((cell) => canStand(terrain, cell));
  const moves = movesIn(terrain, footholds);
  const backwards = moves.map((): number[] => []);
  for (const [place, ends] of moves.entries()) for (const end of ends) backwards[end].push(place);
  const exits = SIDES.map((side) =>
    isUpright(side)
      ? cellsAlong(terrain, side)
      : range(terrain.columns).map((column) => (side === 'U' ? exitAbove : exitBelow)(terrain, column)),
  );

  let best = { worth: 0, heart: new Set<number>(), ways: { U: [], D: [], L: [], R: [] } as Survey['ways'] };
  const placed = new Set<number>();
  for (const cell of footholds) {
    if (placed.has(cell)) continue;
    // A path may end or begin at an exit but never passes through one, since the room beyond is unknown.
    const [from, to] = [moves, backwards].map((each) => reachedFrom([cell], (at) => (at < size ? each[at] : [])));
    const both = (place: number): boolean => from.has(place) && to.has(place);
    const heart = new Set([...from].filter((place) => place < size && to.has(place)));
    for (const place of heart) placed.add(place);
    const [U, D, L, R] = exits.map((places) => range(places.length).filter((at) => both(places[at])));
    const ways = { U, D, L, R };
    const worth = heart.size + SIDE_WORTH * sidesIn(open).filter((side) => ways[side].length > 0).length;
    if (worth > best.worth) best = { worth, heart, ways };
  }
  return { heart: best.heart, ways: best.ways, footholds: footholds.length };
}
