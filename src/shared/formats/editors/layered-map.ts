import { InputError } from '../../errors.ts';
import type { LevelSegment } from '../../level/generated-level.ts';
import type { Tile } from '../../level/tile-set.ts';
import { type TileSetChoice, tileSetOf } from '../../level/tile-sets.ts';
import type { Level, LevelReadOptions } from '../level.ts';
import { checkRows } from '../level-text/check-rows.ts';
import { checkLevelSize } from '../limits.ts';
import type { OwnTile } from './own-tiles.ts';
import { coveringSegments } from './segment-marks.ts';
import { type ForeignTile, type ForeignTileSet, mappedSymbol, type TileMappings } from './tile-mapping.ts';

export interface MapTile extends Omit<ForeignTile, 'count' | 'symbol'> {
  readonly tileSet: Pick<ForeignTileSet, 'name' | 'key'>;
  readonly own?: OwnTile;
}

export interface Area {
  readonly column: number;
  readonly row: number;
  readonly width: number;
  readonly height: number;
}

/** A layer, a chunk of one, or a single object. */
export interface Patch extends Area {
  /** Row by row: 0 for nothing, else one more than an index into the map's `tiles`. */
  readonly cells: ArrayLike<number>;
}

/** What Tiled's and LDtk's maps have in common. */
export interface LayeredMap {
  readonly area: Area;
  /** The lowest first. */
  readonly patches: readonly Patch[];
  /** The tiles in use. */
  readonly tiles: readonly MapTile[];
  /** Every tile of our own tile sets in the map, in use or not. */
  readonly ownTiles: readonly OwnTile[];
  readonly segments: readonly LevelSegment[];
  readonly notes: readonly string[];
}

/** Numbers the tiles of a map as they turn up. */
export class TileNumbers<Key> {
  readonly tiles: MapTile[] = [];
  private readonly numbers = new Map<Key, number>();

  /** `describe` gives undefined for a tile that shows nothing. */
  numberOf(key: Key, describe: (key: Key) => MapTile | undefined): number {
    let number = this.numbers.get(key);
    if (number === undefined) {
      const tile = describe(key);
      number = tile ? this.tiles.push(tile) : 0;
      this.numbers.set(key, number);
    }
    return number;
  }
}

export function forEachTile(
  patches: readonly Patch[],
  visit: (index: number, row: number, column: number) => void,
): void {
  for (const { cells, column, row, width } of patches) {
    for (let at = 0; at < cells.length; at++) {
      if (cells[at] !== 0) visit(cells[at] - 1, row + Math.floor(at / width), column + (at % width));
    }
  }
}

export function foreignTileSetsOf(map: LayeredMap, mappings: TileMappings = {}): ForeignTileSet[] {
  const counts = new Uint32Array(map.tiles.length);
  forEachTile(map.patches, (index) => counts[index]++);
  const sets = new Map<string, ForeignTileSet & { tiles: ForeignTile[] }>();
  map.tiles.forEach(({ tileSet, own, ...tile }, index) => {
    if (own) return;
    const set = sets.get(tileSet.key) ?? { ...tileSet, game: mappings[tileSet.key]?.game, tiles: [] };
    set.tiles.push({ ...tile, count: counts[index], symbol: mappedSymbol(mappings, tileSet.key, tile.id) });
    sets.set(tileSet.key, set);
  });
  for (const { tiles } of sets.values()) tiles.sort((first, second) => second.count - first.count);
  return [...sets.values()];
}

function refuseUnmapped(tileSets: readonly ForeignTileSet[], name: string): void {
  for (const tileSet of tileSets) {
    const ids = tileSet.tiles.filter((tile) => tile.symbol === undefined).map((tile) => tile.id);
    if (ids.length === 0) continue;
    const listed = ids.slice(0, 8).join(', ') + (ids.length > 8 ? ` and ${ids.length - 8} more` : '');
    throw new InputError(
      `${name}: the tile set ${JSON.stringify(tileSet.name)} has tiles that are not mapped to ours yet (${listed}); ` +
        'see "tilesong convert --help" for --list-tiles and --map',
    );
  }
}

function chooseTileSet(
  map: LayeredMap,
  foreign: readonly ForeignTileSet[],
  name: string,
  options: LevelReadOptions,
): TileSetChoice {
  const games = new Set([...map.tiles.map((tile) => tile.own?.game), ...foreign.map((tileSet) => tileSet.game)]);
  games.delete(undefined);
  if (games.size > 1) {
    throw new InputError(`${name}: the map mixes the tile sets of several games (${[...games].join(', ')})`);
  }
  const game = [...games][0] ?? map.ownTiles[0]?.game ?? options.game ?? 'mario';
  const legend = new Map<string, Tile>();
  for (const { game: of, ...tile } of map.ownTiles) if (of === 'other') legend.set(tile.symbol, tile);
  return game === 'other' && legend.size > 0 ? { game, legend: [...legend.values()] } : { game };
}

/** Flattens the layers: of the tiles at one place, the topmost that is not empty counts. */
export async function levelFromLayers(map: LayeredMap, name: string, options: LevelReadOptions): Promise<Level> {
  const { area } = map;
  checkLevelSize(area.width, area.height, name);
  const mappings = (map.tiles.some((tile) => !tile.own) && (await options.mappings?.())) || {};
  const foreign = foreignTileSetsOf(map, mappings);
  refuseUnmapped(foreign, name);
  const choice = chooseTileSet(map, foreign, name, options);
  const tileSet = tileSetOf(choice);
  const empty = tileSet.empty.charCodeAt(0);
  const codes = map.tiles.map((tile) =>
    (tile.own?.symbol ?? mappedSymbol(mappings, tile.tileSet.key, tile.id) ?? tileSet.empty).charCodeAt(0),
  );

  const grid = new Uint8Array(area.width * area.height).fill(empty);
  let [covered, outside] = [0, 0];
  forEachTile(map.patches, (index, mapRow, mapColumn) => {
    const [row, column] = [mapRow - area.row, mapColumn - area.column];
    if (codes[index] === empty) return;
    if (row < 0 || row >= area.height || column < 0 || column >= area.width) outside++;
    else {
      const at = row * area.width + column;
      if (grid[at] !== empty && grid[at] !== codes[index]) covered++;
      grid[at] = codes[index];
    }
  });
  const text = new TextDecoder().decode(grid);
  const rows = Array.from({ length: area.height }, (_, row) => text.slice(row * area.width, (row + 1) * area.width));
  checkRows(rows, tileSet, name);

  const notes = [...map.notes];
  if (covered > 0) notes.push(`Tiles under those of a higher layer were left out (${covered}).`);
  if (outside > 0) notes.push(`Tiles outside the map were left out (${outside}).`);
  const marks = map.segments.map((segment) => ({ ...segment, column: segment.column - area.column }));
  return { ...choice, rows, segments: coveringSegments(marks, area.width), notes };
}
