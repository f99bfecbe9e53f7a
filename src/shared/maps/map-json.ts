import type { MapDocument } from '../level/map-document.ts';
import type { Tile } from '../level/tile-set.ts';
import { rowsOfRoom, tileSetOfMap } from './room-tiles.ts';
import { judgeMap } from './verdict.ts';

export interface MapJson {
  readonly legend: Readonly<Record<string, Omit<Tile, 'symbol'>>>;
  readonly rooms: readonly { row: number; column: number; open: string; game?: string; rows: string[] }[];
  /** Indices into `rooms`. */
  readonly unreachable: readonly number[];
  readonly movement: MapDocument['movement'];
  readonly seed: number;
}

/** What `blend --json` prints. A blend's legend lists only the tiles that it uses. */
export function mapJson(map: MapDocument): MapJson {
  const used = new Set(map.rows.join(''));
  const tiles = tileSetOfMap(map).tiles.filter(({ symbol }) => map.tileSet !== 'blend' || used.has(symbol));
  return {
    legend: Object.fromEntries(tiles.map(({ symbol, ...tile }) => [symbol, tile])),
    rooms: map.rooms.map(({ row, column, open, game }) => ({
      row,
      column,
      open,
      game,
      rows: rowsOfRoom(map, { row, column }),
    })),
    unreachable: judgeMap(map).unreachable,
    movement: map.movement,
    seed: map.seed,
  };
}
