import type { MapDocument } from '../../../../shared/level/map-document.ts';
import type { Rows } from '../../../../shared/level/rows.ts';
import { CLIMBABLE, type Terrain, traitTable } from '../../../../shared/maps/movement.ts';
import { tileSetOfMap } from '../../../../shared/maps/room-tiles.ts';
import type { Size } from '../../../../shared/maps/sides.ts';
import { range, sum } from '../../../../shared/numbers.ts';
import type { Random } from '../../../../shared/random.ts';
import { type Canvas, COLUMNS, KIND, KINDS, kindOf } from '../canvas.ts';
import type { LearntGame, Weights } from '../model.ts';
import type { Spellings } from '../spelling.ts';

/** A room as the character codes of the map's symbols, row by row. */
export type Tiles = Uint8Array;

export const tilesOf = (rows: Rows): Tiles => Uint8Array.from(rows.join(''), (symbol) => symbol.charCodeAt(0));

export function rowsOfTiles(tiles: Tiles): string[] {
  return range(tiles.length / COLUMNS).map((row) =>
    String.fromCharCode(...tiles.subarray(row * COLUMNS, (row + 1) * COLUMNS)),
  );
}

type Shares<Item> = readonly (readonly [Item, number])[];

/** The item whose share of the whole holds `position`, which runs from 0 to 1. */
export function itemAt<Item>(shares: Shares<Item>, position: number): Item {
  let left = position * sum(shares.map(([, share]) => share));
  for (const [item, share] of shares) {
    left -= share;
    if (left < 0) return item;
  }
  return shares[0][0];
}

/** What a game draws where it has no tile of a kind. */
const STAND_INS: Readonly<Record<number, number>> = { [KIND.block]: KIND.ground, [KIND.ground]: KIND.block };

const COMMON_SHARE = 0.015;

const isOnEdge = (cell: number, cells: number): boolean =>
  cell < COLUMNS || cell >= cells - COLUMNS || (cell + 1) % COLUMNS < 2;

/** The cells joined to `start` that have its kind. */
function patchAt(canvas: Canvas, start: number): Set<number> {
  const patch = new Set([start]);
  for (const cell of patch) {
    const around = [
      cell - COLUMNS,
      cell + COLUMNS,
      cell % COLUMNS > 0 ? cell - 1 : -1,
      (cell + 1) % COLUMNS > 0 ? cell + 1 : -1,
    ];
    for (const other of around) if (canvas[other] === canvas[start]) patch.add(other);
  }
  return patch;
}

/** Turns the model's kinds of tile into the symbols of one map, and back. */
export class Palette {
  readonly size: Size;
  readonly jump: number;
  readonly traits: Uint8Array;
  readonly kinds = new Uint8Array(128);
  /** For each game and kind, how often the game uses each of the map's symbols. */
  private readonly uses = new Map<string, Shares<number>[]>();

  constructor(map: MapDocument, spellings: Spellings, games: readonly LearntGame[]) {
    const tileSet = tileSetOfMap(map);
    this.size = map.roomSize;
    this.jump = map.movement.jump;
    this.traits = traitTable(tileSet, map.movement);
    for (const { symbol, role } of tileSet.tiles) this.kinds[symbol.charCodeAt(0)] = kindOf(role);
    for (const game of games) {
      const tiles = tileSetOfMap(game).tiles.filter(({ role }) => role !== 'start' && role !== 'void');
      const count = (symbol: string): number => game.counts[symbol] ?? 0;
      const usesOf = (kind: number): Shares<number> =>
        tiles
          .filter(
            ({ role, symbol }) =>
              kindOf(role) === kind && (count(symbol) > 0 || kind <= KIND.ground || kind === KIND.ladder),
          )
          .sort((first, second) => count(second.symbol) - count(first.symbol))
          .map(({ symbol }) => [(spellings.get(game.name)?.get(symbol) ?? symbol).charCodeAt(0), count(symbol)]);
      this.uses.set(game.name, range(KINDS).map(usesOf));
    }
  }

  has(game: string, kind: number): boolean {
    return (this.uses.get(game)?.[kind].length ?? 0) > 0;
  }

  /** Whether the game builds with a kind, and does not just have the odd tile of it. */
  isCommon(game: string, kind: number): boolean {
    const totals = (this.uses.get(game) ?? []).map((uses) => sum(uses.map(([, count]) => count)));
    return totals[kind] > COMMON_SHARE * sum(totals);
  }

  /** The game's usual tile of a kind or, given a `position` from 0 to 1, any of them by how common it is. */
  tile(game: string, kind: number, position = 0): number {
    const uses = this.uses.get(game)?.[this.has(game, kind) ? kind : (STAND_INS[kind] ?? KIND.empty)] ?? [];
    return itemAt(uses, position);
  }

  /** The walls and the air are the lead game's. Whatever stands free of the walls is any game's, by the weights. */
  spell(canvas: Canvas, lead: string, weights: Weights, random: Random): Tiles {
    const tiles = new Uint8Array(canvas.length);
    const air = this.tile(lead, KIND.empty);
    for (const [cell, kind] of canvas.entries()) {
      if (kind === KIND.empty) tiles[cell] = air;
      if (tiles[cell] !== 0) continue;
      const patch = [...patchAt(canvas, cell)];
      const able = Object.entries(weights).filter(([game]) => this.has(game, kind));
      const isLeads =
        able.length === 0 ||
        (this.has(lead, kind) && (kind === KIND.door || patch.some((each) => isOnEdge(each, canvas.length))));
      const game = isLeads ? lead : itemAt(able, random.next());
      const tile = this.tile(game, kind, kind >= KIND.enemy ? random.next() : 0);
      for (const each of patch) tiles[each] = tile;
    }
    return tiles;
  }

  /** The outer half of a dungeon's door counts as wall, as it does in the corpus. */
  canvasOf(tiles: Tiles): Canvas {
    return tiles.map((tile, cell) => {
      const isDoorway = this.kinds[tile] === KIND.door && this.traits[tile] & CLIMBABLE && isOnEdge(cell, tiles.length);
      return isDoorway ? KIND.ground : this.kinds[tile];
    });
  }

  terrainOf(tiles: Tiles): Terrain {
    return { ...this.size, jump: this.jump, traits: tiles.map((tile) => this.traits[tile]) };
  }
}
