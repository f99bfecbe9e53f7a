import { openSidesAt } from '../../../../shared/level/rooms.ts';
import { type Cell, type Rows, sliceColumns, widthOf } from '../../../../shared/level/rows.ts';
import type { TileSet } from '../../../../shared/level/tile-set.ts';
import type { MapGame } from '../../../../shared/maps/games.ts';
import { terrainOf, traitTable } from '../../../../shared/maps/movement.ts';
import { range } from '../../../../shared/numbers.ts';
import { COLUMNS } from '../canvas.ts';

export interface Segment {
  readonly rows: Rows;
  readonly open: string;
}

export interface GameCorpus {
  readonly game: MapGame;
  readonly segments: readonly Segment[];
  /** Rooms of the game that training leaves out. They count as copies all the same. */
  readonly leftOut: readonly Rows[];
  /** The share of the authors' labels that the tiles alone give, where those labels were read. */
  readonly agreement?: number;
  readonly credit: string;
}

export interface Cut extends Segment {
  /** Its top left tile in the level. */
  readonly corner: Cell;
}

export function gridCorners(level: Rows, height: number, step = { rows: height, columns: COLUMNS }): Cell[] {
  const starts = (room: number, whole: number, stride: number): number[] =>
    range(Math.floor((whole - room) / stride) + 1).map((index) => index * stride);
  return starts(height, level.length, step.rows).flatMap((row) =>
    starts(COLUMNS, widthOf(level), step.columns).map((column) => ({ row, column })),
  );
}

/** The segments at these corners that hold no void and are not solid throughout, labelled from the level's tiles. */
export function cutSegments(level: Rows, corners: readonly Cell[], height: number, tileSet: TileSet): Cut[] {
  const terrain = terrainOf(level, traitTable(tileSet, { jump: 0, floors: '' }), 0);
  return corners.flatMap((corner) => {
    const rows = sliceColumns(level.slice(corner.row, corner.row + height), corner.column, COLUMNS);
    const tiles = [...new Set(rows.join(''))].map((symbol) => tileSet.bySymbol.get(symbol));
    if (tiles.some((tile) => tile?.role === 'void') || tiles.every((tile) => tile?.solid)) return [];
    return [{ rows, corner, open: openSidesAt(terrain, corner, { rows: height, columns: COLUMNS }) }];
  });
}

export function distinct<Item extends Segment>(segments: readonly Item[]): Item[] {
  return [...new Map(segments.map((segment) => [segment.rows.join(''), segment])).values()];
}
