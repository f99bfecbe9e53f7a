import FlatQueue from 'flatqueue';
import type { Body } from '../../shared/games/platformer/body.ts';
import type { Terrain } from '../../shared/games/platformer/terrain.ts';
import { cellOf, TILE } from '../../shared/games/platformer/tiles.ts';
import { clamp } from '../../shared/numbers.ts';
import { jumpRange, type Platform, PlatformMap } from './platforms.ts';

/** A jump or a drop from a column of one platform to a column of another, or to the goal. */
export interface Leap {
  readonly from: Platform;
  readonly takeOff: number;
  readonly to: Platform | null;
  readonly landing: number;
}

/** Where a player stands, and what the guide advises there. */
export interface Footing {
  readonly platform: Platform | undefined;
  /** The number of the cell among all those to stand in; `spotCount` for one that the map lacks. */
  readonly spot: number;
  /** Roughly the columns still to go. */
  readonly cost: number;
  readonly leap: Leap | undefined;
}

/** Added to the cost of a place from which the map shows no way on. */
const DEAD_END_COST = 1e7;
/** Among dead ends, each column nearer the goal is worth this much, so the guide leads to the furthest. */
const DEAD_END_COST_PER_COLUMN = 20;

/** A leap costs its length, and more the nearer it comes to the limit of what its run-up allows. */
function leapCost({ from, takeOff, landing }: Leap, row: number): number {
  const rise = from.row - row;
  const length = Math.abs(landing - takeOff);
  const comfortable = jumpRange(rise) * (0.5 + 0.04 * Math.min(from.last - from.first, 5));
  return length + 0.5 + 0.2 * Math.max(0, rise) + Math.max(0, length - comfortable) ** 2;
}

function spotOf(platform: Platform, column: number): number {
  return platform.firstSpot + column - platform.first;
}

/** For each place to stand, the cost of getting on to a goal column and the next leap on the way. */
export class Guide {
  readonly map: PlatformMap;
  private readonly costs: Float64Array;
  private readonly leaps: Leap[];

  constructor(
    private readonly terrain: Terrain,
    firstColumn: number,
    readonly goalColumn: number,
  ) {
    this.map = new PlatformMap(terrain, clamp(firstColumn, 0, goalColumn), goalColumn);
    this.costs = new Float64Array(this.map.spotCount).fill(Number.POSITIVE_INFINITY);
    this.leaps = new Array(this.map.spotCount).fill(undefined);
    this.spreadCosts();
  }

  /** For a player in the air, the footing straight below. */
  footingOf({ x, y, grounded }: Body): Footing {
    const { map } = this;
    const row = cellOf(y);
    let platform = map.platformAt(cellOf(x), row);
    if (grounded) platform ??= map.platformAt(cellOf(x - 4), row) ?? map.platformAt(cellOf(x + 4), row);
    for (let below = row + 1; !platform && below < this.terrain.height; below++) {
      platform = map.platformAt(cellOf(x), below);
    }
    if (!platform) return { platform, spot: map.spotCount, cost: this.deadEndCost(x / TILE), leap: undefined };
    const column = clamp(cellOf(x), platform.first, platform.last);
    const spot = spotOf(platform, column);
    const leap = this.leaps[spot];
    return { platform, spot, cost: this.costs[spot] - headingOf(leap, column) * (x / TILE - column - 0.5), leap };
  }

  private deadEndCost(column: number): number {
    return DEAD_END_COST + DEAD_END_COST_PER_COLUMN * (this.goalColumn - column);
  }

  /** Dijkstra's algorithm, backwards from the goal. */
  private spreadCosts(): void {
    const { costs, leaps, map } = this;
    const queue = new FlatQueue<number>();
    const offer = (spot: number, cost: number, leap: Leap): void => {
      if (cost >= costs[spot]) return;
      costs[spot] = cost;
      leaps[spot] = leap;
      queue.push(spot, cost);
    };
    const arrivals: (Leap[] | undefined)[] = new Array(map.spotCount).fill(undefined);
    for (const from of map.platforms) {
      for (const { to, low, high } of from.links) {
        for (const side of [from.first - 1, from.last + 1]) {
          const landing = clamp(side, low, high);
          const spot = spotOf(to, landing);
          arrivals[spot] ??= [];
          arrivals[spot].push({ from, takeOff: clamp(landing, from.first, from.last), to, landing });
        }
      }
      const leap = { from, takeOff: from.last, to: null, landing: this.goalColumn };
      const cost = from.exitRow === null ? this.deadEndCost(from.last) : leapCost(leap, from.exitRow);
      offer(spotOf(from, from.last), cost, leap);
    }
    for (let spot = queue.pop(); spot !== undefined; spot = queue.pop()) {
      const onward = leaps[spot];
      const { firstSpot, last, row } = onward.from;
      if (spot > firstSpot) offer(spot - 1, costs[spot] + 1, onward);
      if (spot < spotOf(onward.from, last)) offer(spot + 1, costs[spot] + 1, onward);
      for (const leap of arrivals[spot] ?? []) {
        offer(spotOf(leap.from, leap.takeOff), costs[spot] + leapCost(leap, row), leap);
      }
    }
  }
}

/** The way to go from a column: towards the take-off, and from there towards the landing. */
export function headingOf({ takeOff, landing }: Leap, column: number): number {
  return Math.sign(takeOff - column) || Math.sign(landing - takeOff) || 1;
}
