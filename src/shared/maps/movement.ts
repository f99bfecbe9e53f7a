import { z } from 'zod';
import { type Rows, widthOf } from '../level/rows.ts';
import type { Tile, TileSet } from '../level/tile-set.ts';
import { HIGHEST_JUMP } from './games.ts';
import type { Size } from './sides.ts';

export const movementSchema = z.object({
  jump: z.int().min(0).max(HIGHEST_JUMP).describe('How many tiles high the player jumps.'),
  floors: z.string().describe('The symbols that are seen from above: on them the player walks in four directions.'),
});
export type Movement = Readonly<z.infer<typeof movementSchema>>;

export const SOLID = 1;
const DEADLY = 2;
/** A ladder, or a floor seen from above. */
export const CLIMBABLE = 4;
export const HANGING = 8;
/** The player can stand on top of it. */
export const BEARING = 16;
export const BLOCKED = SOLID | DEADLY;

/** Tiles as the player meets them. Its cells are numbered row by row. */
export interface Terrain extends Size {
  readonly traits: Uint8Array;
  readonly jump: number;
}

function traitsOf({ symbol, role, solid }: Tile, floors: string): number {
  if (role === 'hazard' || role === 'void') return solid ? BLOCKED : DEADLY;
  if (role === 'ladder' || floors.includes(symbol)) return CLIMBABLE | BEARING;
  if (role === 'platform') return BEARING;
  if (solid && role !== 'door') return SOLID | BEARING;
  return role === 'rope' ? HANGING : 0;
}

/** The traits of each symbol, by its character code. */
export function traitTable({ tiles }: TileSet, { floors }: Movement): Uint8Array {
  const table = new Uint8Array(128);
  for (const tile of tiles) table[tile.symbol.charCodeAt(0)] = traitsOf(tile, floors);
  return table;
}

export function terrainOf(rows: Rows, table: Uint8Array, jump: number): Terrain {
  const text = rows.join('');
  const traits = new Uint8Array(text.length);
  for (let cell = 0; cell < text.length; cell++) traits[cell] = table[text.charCodeAt(cell)];
  return { rows: rows.length, columns: widthOf(rows), traits, jump };
}

export function canStand({ traits, columns }: Terrain, cell: number): boolean {
  if (traits[cell] & BLOCKED) return false;
  return (
    (traits[cell] & (CLIMBABLE | HANGING)) !== 0 ||
    (cell + columns < traits.length && traits[cell + columns] >= BEARING)
  );
}

/** Leaving by the top or the bottom ends in a place of its own, numbered after the cells. */
export const exitAbove = ({ traits }: Terrain, column: number): number => traits.length + column;
export const exitBelow = ({ traits, columns }: Terrain, column: number): number => traits.length + columns + column;

export const NOWHERE = -1;

/** Where a fall through this cell ends. */
export function landing(terrain: Terrain, from: number): number {
  for (let cell = from; cell < terrain.traits.length; cell += terrain.columns) {
    if (terrain.traits[cell] & BLOCKED) return NOWHERE;
    if (canStand(terrain, cell)) return cell;
  }
  return exitBelow(terrain, from % terrain.columns);
}

/** How many tiles across a jump carries after rising so many. */
export const reachOf = (jump: number, risen: number): number => Math.max(1, jump + 1 - Math.floor(risen / 2));

/** The places where a move can end: it rises by up to `jump`, goes across, and falls straight down. */
export function leapsFrom(terrain: Terrain, start: number, jump: number): number[] {
  const { traits, columns } = terrain;
  const column = start % columns;
  const ends: number[] = [];
  const rise = traits[start] & CLIMBABLE ? Math.max(1, jump) : jump;
  for (let risen = 0, apex = start; risen <= rise; risen++, apex -= columns) {
    // An exit counts if the player gets a foothold there, or has a tile of the jump left for finding one.
    if (apex < 0) return risen < rise || traits[column] & BEARING ? [...ends, exitAbove(terrain, column)] : ends;
    if (traits[apex] & BLOCKED) break;
    if (risen > 0 && canStand(terrain, apex)) return [...ends, apex];
    for (const step of [-1, 1]) {
      const furthest = Math.min(reachOf(jump, risen), step < 0 ? column : columns - 1 - column);
      for (let across = 1; across <= furthest && !(traits[apex + across * step] & BLOCKED); across++) {
        const end = landing(terrain, apex + across * step);
        if (end !== NOWHERE) ends.push(end);
        if (end === apex + across * step) break;
      }
    }
  }
  return ends;
}

/** Every place one move away from a cell where the player stands. Ladders, ropes and platforms can be left downwards. */
export function movesFrom(terrain: Terrain, cell: number): number[] {
  const ends = leapsFrom(terrain, cell, terrain.jump);
  const below = landing(terrain, cell + terrain.columns);
  if (below !== NOWHERE) ends.push(below);
  return ends;
}

export function reachedFrom(starts: Iterable<number>, next: (place: number) => readonly number[]): Set<number> {
  const reached = new Set(starts);
  for (const place of reached) for (const end of next(place)) reached.add(end);
  return reached;
}
