import type { Terrain } from '../../shared/games/platformer/terrain.ts';
import { SOLID, STOPS_LANDING, TRAITS } from '../../shared/games/platformer/tiles.ts';

/** A run of cells to stand in. */
export interface Platform {
  readonly row: number;
  readonly first: number;
  last: number;
  /** Spots number all the cells to stand in; this is the one at `first`. */
  readonly firstSpot: number;
  /** What a jump or a fall from here may reach, and between which of its columns. */
  readonly links: { readonly to: Platform; low: number; high: number }[];
  /** The row at which a jump from here may cross the map's last column, if it may. */
  exitRow: number | null;
}

const HIGHEST_RISE = 4;
/** Keeps the work for each platform bounded in very tall levels. */
const DEEPEST_DROP = 40;
/** The columns that a running jump covers when it lands this many rows higher. */
const RANGE_BY_RISE = [12, 11, 11, 9, 8];
const RANGE_PER_ROW_OF_DROP = 0.6;

export function jumpRange(rise: number): number {
  return rise >= 0 ? RANGE_BY_RISE[rise] : RANGE_BY_RISE[0] + Math.ceil(-rise * RANGE_PER_ROW_OF_DROP);
}

/**
 * The platforms of a stretch of terrain, and the jumps between them that its tiles leave room for.
 * It knows nothing of speed or enemies, so it only advises: the searches try everything on the real rules.
 */
export class PlatformMap {
  readonly platforms: Platform[] = [];
  spotCount = 0;
  /** Cells run down each column from one row of sky above the level. */
  private readonly stride: number;
  private readonly traits: Uint8Array;
  /** The platform of each cell, counted from 1. */
  private readonly owners: Int32Array;

  constructor(
    terrain: Terrain,
    readonly firstColumn: number,
    readonly lastColumn: number,
  ) {
    this.stride = terrain.height + 1;
    this.traits = new Uint8Array((lastColumn - firstColumn + 1) * this.stride);
    this.owners = new Int32Array(this.traits.length);
    for (let column = firstColumn; column <= lastColumn; column++) {
      const top = this.indexOf(column, 0);
      for (let row = 0; row < terrain.height; row++) this.traits[top + row] = TRAITS[terrain.tileAt(column, row)];
    }
    for (let row = 0; row < terrain.height - 1; row++) this.findPlatforms(row);
    const visitors = new Int32Array(this.traits.length);
    for (let index = 0; index < this.platforms.length; index++) this.link(index + 1, visitors);
  }

  platformAt(column: number, row: number): Platform | undefined {
    if (column < this.firstColumn || column > this.lastColumn || row < 0 || row >= this.stride - 1) return undefined;
    const owner = this.owners[this.indexOf(column, row)];
    return owner === 0 ? undefined : this.platforms[owner - 1];
  }

  private indexOf(column: number, row: number): number {
    return (column - this.firstColumn) * this.stride + row + 1;
  }

  private findPlatforms(row: number): void {
    let current: Platform | undefined;
    for (let column = this.firstColumn; column <= this.lastColumn; column++) {
      const index = this.indexOf(column, row);
      if (this.traits[index] & SOLID || !(this.traits[index + 1] & STOPS_LANDING)) {
        current = undefined;
        continue;
      }
      if (!current) {
        current = { row, first: column, last: column, firstSpot: this.spotCount, links: [], exitRow: null };
        this.platforms.push(current);
      }
      current.last = column;
      this.spotCount++;
      this.owners[index] = this.platforms.length;
    }
  }

  /** Floods the air within jumping range of one platform. */
  private link(owner: number, visitors: Int32Array): void {
    const { traits, owners, stride } = this;
    const from = this.platforms[owner - 1];
    const pending = [this.indexOf(from.first, from.row)];
    visitors[pending[0]] = owner;
    const visit = (index: number): void => {
      if (visitors[index] === owner || traits[index] & SOLID) return;
      visitors[index] = owner;
      pending.push(index);
    };
    for (let index = pending.pop(); index !== undefined; index = pending.pop()) {
      const column = this.firstColumn + ((index / stride) | 0);
      const row = (index % stride) - 1;
      const rise = from.row - row;
      const range = jumpRange(rise);
      if (owners[index] !== 0 && owners[index] !== owner) addLink(from, this.platforms[owners[index] - 1], column);
      if (column === this.lastColumn) from.exitRow = Math.max(from.exitRow ?? row, row);
      else if (column - from.last < range) visit(index + stride);
      if (column > this.firstColumn && from.first - column < range) visit(index - stride);
      if (row < stride - 2 && -rise < DEEPEST_DROP && !(traits[index + 1] & STOPS_LANDING)) visit(index + 1);
      const distance = Math.max(from.first - column, column - from.last);
      if (row >= 0 && rise >= 0 && rise < HIGHEST_RISE && distance <= jumpRange(HIGHEST_RISE)) visit(index - 1);
    }
  }
}

function addLink(from: Platform, to: Platform, column: number): void {
  for (let index = from.links.length - 1; index >= 0; index--) {
    const link = from.links[index];
    if (link.to !== to) continue;
    link.low = Math.min(link.low, column);
    link.high = Math.max(link.high, column);
    return;
  }
  from.links.push({ to, low: column, high: column });
}
