import type { Terrain } from '../../../../../shared/games/platformer/terrain.ts';
import { MARKER, SOLID, STOPS_LANDING, TRAITS } from '../../../../../shared/games/platformer/tiles.ts';
import type { Cell } from '../../../../../shared/level/rows.ts';
import { range } from '../../../../../shared/numbers.ts';

const SEARCH_COLUMNS = 28;
/** A step sideways from the cell that was asked for counts as this many steps up or down. */
const SIDEWAYS_COST = 8;

/** The cell of the terrain, nearest to one of the level, where a player can stand clear of enemies. */
export function standingCellNear(terrain: Terrain, wanted: Cell): Cell | undefined {
  const has = (column: number, row: number, traits: number): boolean =>
    (TRAITS[terrain.tileAt(column, row)] & traits) !== 0;
  const isGood = ({ row, column }: Cell): boolean =>
    column >= 0 &&
    column < (terrain.exit?.column ?? terrain.width) &&
    has(column, row + 1, STOPS_LANDING) &&
    !has(column, row, SOLID) &&
    range(5).every((offset) => !has(column + offset - 2, row, MARKER));
  const distance = ({ row, column }: Cell): number =>
    SIDEWAYS_COST * Math.abs(column - wanted.column) + Math.abs(row - terrain.rowOffset - wanted.row);
  return range(2 * SEARCH_COLUMNS)
    .flatMap((offset) => range(terrain.height).map((row) => ({ row, column: wanted.column + offset - SEARCH_COLUMNS })))
    .filter(isGood)
    .sort((a, b) => distance(a) - distance(b))[0];
}
