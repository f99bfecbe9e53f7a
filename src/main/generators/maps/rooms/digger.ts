import FlatQueue from 'flatqueue';
import { BEARING, BLOCKED, CLIMBABLE, HANGING, reachOf, SOLID } from '../../../../shared/maps/movement.ts';
import { isUpright, type Side } from '../../../../shared/maps/sides.ts';
import { range } from '../../../../shared/numbers.ts';
import { COLUMNS, KIND } from '../canvas.ts';
import type { Brief } from './brief.ts';
import { KEEP_CLEAR, KEEP_SOLID, PINNED, type Site } from './frame.ts';

/** What a move asks of a cell: that the player can pass it, climb it, or stand in it. */
type Need = 'clear' | 'climb' | 'stand';

/** A move that works both ways. Its cells are counted from the one where it starts. */
interface Move {
  readonly down: number;
  readonly across: number;
  readonly needs: readonly (readonly [offset: number, need: Need])[];
}

const COSTS = { move: 0.05, carve: 1.2, ladder: 0.7, rope: 1, ledge: 2.6 };
const HIGHEST_STEP = 3;
const WIDEST_STEP = 3;

/** From a cell to one `up` higher and `across` to the side, and the way back. */
function jumps(up: number, across: number): Move[] {
  const top = -up * COLUMNS;
  const path = [
    ...range(up).map((risen) => -(risen + 1) * COLUMNS),
    ...range(Math.abs(across) - 1).map((gone) => top + (gone + 1) * Math.sign(across)),
  ];
  const move = (from: number, to: number, sign: number): Move => ({
    down: -up * sign,
    across: across * sign,
    needs: [...path.map((cell) => [cell - from, 'clear'] as const), [to - from, 'stand']],
  });
  return up === 0 ? [move(0, across, 1)] : [move(0, top + across, 1), move(top + across, 0, -1)];
}

const CLIMBS: readonly Move[] = [
  {
    down: -1,
    across: 0,
    needs: [
      [0, 'climb'],
      [-COLUMNS, 'clear'],
    ],
  },
  { down: 1, across: 0, needs: [[COLUMNS, 'climb']] },
];

const MOVES_BY_JUMP = range(HIGHEST_STEP + 1).map((jump) => [
  ...CLIMBS,
  ...range(jump + 1).flatMap((up) =>
    range(Math.min(WIDEST_STEP, reachOf(jump, up))).flatMap((gap) => [...jumps(up, gap + 1), ...jumps(up, -gap - 1)]),
  ),
]);

/** Joins a room's heart to one of its sides with the fewest changes: tunnels, and the game's own ladders or ledges. */
export class Digger {
  private readonly has: Record<'ladder' | 'rope', boolean>;

  constructor(
    private readonly site: Site,
    private readonly brief: Brief,
  ) {
    const { palette, lead } = brief;
    this.has = {
      ladder: lead.overhead || palette.has(lead.name, KIND.ladder),
      rope: palette.has(lead.name, KIND.rope),
    };
  }

  /** False if the pins and walls leave no way to any of the rows or columns `wanted`. */
  dig(heart: Iterable<number>, side: Side, wanted: readonly number[]): boolean {
    const size = this.site.tiles.length;
    const prices = { clear: this.pricesOf('clear'), climb: this.pricesOf('climb'), stand: this.pricesOf('stand') };
    const priceOf = (from: number, { needs }: Move): number => {
      let price = COSTS.move;
      for (const [offset, need] of needs) price += prices[need][from + offset];
      return price;
    };
    // One place past the cells stands for being out of the room.
    const costs = new Float64Array(size + 1).fill(Infinity);
    const arrivals: { from: number; move: Move }[] = [];
    const queue = new FlatQueue<number>();
    const offer = (from: number, move: Move, to: number): void => {
      if (costs[from] >= costs[to]) return;
      const cost = costs[from] + priceOf(from, move);
      if (cost >= costs[to]) return;
      costs[to] = cost;
      arrivals[to] = { from, move };
      queue.push(to, cost);
    };
    for (const cell of heart) {
      costs[cell] = 0;
      queue.push(cell, 0);
    }
    const moves = MOVES_BY_JUMP[this.brief.lead.overhead ? 0 : Math.min(HIGHEST_STEP, this.brief.palette.jump)];
    const done = new Uint8Array(size);
    for (let from = queue.pop(); from !== undefined && from !== size; from = queue.pop()) {
      if (done[from]) continue;
      done[from] = 1;
      for (const move of this.waysOut(from, side, wanted)) offer(from, move, size);
      for (const move of moves) {
        const [column, to] = [(from % COLUMNS) + move.across, from + move.down * COLUMNS + move.across];
        if (column >= 0 && column < COLUMNS && to >= 0 && to < size) offer(from, move, to);
      }
    }
    const route: typeof arrivals = [];
    for (let arrival = arrivals[size]; arrival; arrival = arrivals[arrival.from]) route.unshift(arrival);
    this.build(route.flatMap(({ from, move }) => move.needs.map(([offset, need]) => [from + offset, need] as const)));
    return route.length > 0;
  }

  private waysOut(cell: number, side: Side, wanted: readonly number[]): Move[] {
    const { size, jump } = this.brief.palette;
    const [row, column] = [Math.floor(cell / COLUMNS), cell % COLUMNS];
    const way = (needs: Move['needs']): Move => ({ down: 0, across: 0, needs });
    if (isUpright(side)) return column === (side === 'L' ? 0 : COLUMNS - 1) && wanted.includes(row) ? [way([])] : [];
    const depth = side === 'U' ? row : size.rows - 1 - row;
    const ways = depth === 0 && wanted.includes(column) ? [way([[0, 'climb']])] : [];
    if (this.has.ladder) return ways;
    if (side === 'U' && depth + 2 <= jump && wanted.includes(column)) {
      ways.push(way(range(depth).map((risen) => [-(risen + 1) * COLUMNS, 'clear'])));
    }
    for (const step of side === 'D' && depth === 1 ? [-1, 1] : []) {
      if (wanted.includes(column + step))
        ways.push(
          way([
            [step, 'clear'],
            [step + COLUMNS, 'clear'],
          ]),
        );
    }
    return ways;
  }

  private traitsAt(cell: number): number {
    return this.brief.palette.traits[this.site.tiles[cell]] ?? 0;
  }

  private canFill(cell: number): boolean {
    return cell < this.site.tiles.length && !(this.site.rules[cell] & (KEEP_CLEAR | PINNED));
  }

  /** What it takes to stand in a cell once it is clear. */
  private footing(cell: number): 'none' | 'rope' | 'ledge' | 'impossible' {
    const [own, isPinned] = [this.traitsAt(cell), this.site.rules[cell] & PINNED];
    if (own & (CLIMBABLE | HANGING) || this.traitsAt(cell + COLUMNS) & BEARING) return 'none';
    if (this.brief.lead.overhead && !isPinned) return 'none';
    if (this.has.rope && !isPinned && !(own & BLOCKED)) return 'rope';
    return this.canFill(cell + COLUMNS) ? 'ledge' : 'impossible';
  }

  private pricesOf(need: Need): Float64Array {
    const { rules } = this.site;
    return new Float64Array(rules.length).map((_, cell) => {
      const own = this.traitsAt(cell);
      const clearing = own & BLOCKED ? (rules[cell] & (KEEP_SOLID | PINNED) ? Infinity : COSTS.carve) : 0;
      if (need === 'clear' || own & CLIMBABLE) return clearing;
      if (need === 'climb') return this.has.ladder && !(rules[cell] & PINNED) ? clearing + COSTS.ladder : Infinity;
      return clearing + { ...COSTS, none: 0, impossible: Infinity }[this.footing(cell)];
    });
  }

  private build(needs: readonly (readonly [number, Need])[]): void {
    const { tiles, rules } = this.site;
    const { palette, lead } = this.brief;
    const put = (cell: number, kind: number): void => {
      if (!(rules[cell] & PINNED)) tiles[cell] = palette.tile(lead.name, kind);
    };
    const carved = needs.map(([cell]) => cell).filter((cell) => this.traitsAt(cell) & BLOCKED);
    for (const [cell, need] of needs) {
      rules[cell] |= KEEP_CLEAR;
      const isFloor = this.traitsAt(cell) & CLIMBABLE;
      if (this.traitsAt(cell) & BLOCKED || (lead.overhead && !isFloor)) put(cell, KIND.empty);
      if (need === 'climb' && !lead.overhead && !isFloor) put(cell, KIND.ladder);
    }
    const ledge = [KIND.platform, KIND.block].find((kind) => palette.isCommon(lead.name, kind)) ?? KIND.ground;
    for (const [cell] of needs.filter(([, need]) => need === 'stand')) {
      const [footing, below] = [this.footing(cell), cell + COLUMNS];
      if (footing === 'rope') put(cell, KIND.rope);
      if (footing === 'ledge') {
        // A ledge of one tile looks like a slip of the brush.
        const wider = [below - 1, below + 1].filter((each) => palette.kinds[tiles[each]] === KIND.empty);
        const more =
          wider.length === 2 ? wider.find((each) => this.canFill(each) && (each + 1) % COLUMNS > 1) : undefined;
        for (const each of [below, more ?? below]) put(each, each + COLUMNS < tiles.length ? ledge : KIND.ground);
      }
      if (!lead.overhead && this.traitsAt(below) & SOLID) rules[below] |= KEEP_SOLID;
    }
    if (lead.jump > 0) for (const cell of carved) this.addHeadroom(cell);
  }

  /** One tile is enough for the player, but a game of jumping has roomier tunnels. */
  private addHeadroom(carved: number): void {
    const { tiles, rules } = this.site;
    const isOnEdge = carved < COLUMNS || carved >= tiles.length - COLUMNS;
    const isShaft = isOnEdge || this.brief.palette.kinds[tiles[carved]] === KIND.ladder;
    if (isShaft && this.has.ladder) return;
    for (const cell of isOnEdge ? [carved - 1, carved + 1] : [carved - COLUMNS, carved - 2 * COLUMNS]) {
      if (rules[cell] !== 0 || (!isOnEdge && cell < COLUMNS) || !(this.traitsAt(cell) & SOLID)) continue;
      tiles[cell] = this.brief.palette.tile(this.brief.lead.name, KIND.empty);
    }
  }
}
