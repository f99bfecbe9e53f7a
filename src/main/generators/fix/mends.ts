import { givesFooting } from '../../../shared/games/platformer/tiles.ts';
import type { Problem } from '../../../shared/level/problems.ts';
import type { Rows } from '../../../shared/level/rows.ts';
import { CANNON, EMPTY_TILE, objectAt, objectOf, painted, wholeObjectAt } from '../../../shared/level/shapes.ts';
import type { Candidate } from './changes.ts';

/** Changes that might mend a problem in how the level looks. */
export function mendsFor(rows: Rows, problem: Problem): Candidate[] {
  const { row, column } = problem;
  const tile = rows[row][column];
  const parts = wholeObjectAt(rows, { row, column });
  const removal = painted(parts, EMPTY_TILE);
  const object = objectOf(tile);
  if (!object) {
    // An enemy set down where it would have landed changes play less than one taken away.
    const floor = rows.findIndex((text, below) => below > row && givesFooting(text[column]));
    const isFree = rows[floor - 1]?.[column] === EMPTY_TILE;
    return [isFree ? [...removal, { row: floor - 1, column, tile }] : removal];
  }
  const [top, bottom] = [parts[0].row, parts.at(-1)?.row ?? row];
  const corner = { row: top, column: column - Number('>]'.includes(tile)) };
  const rebuilt = objectAt(rows, object, corner, bottom - top + 1);
  return [rebuilt, ...(object === CANNON ? [objectAt(rows, object, corner)] : []), removal];
}
