import {
  CANNON,
  CANNON_BASE,
  EMPTY,
  ENEMY,
  GROUND,
  GROUND_ROW,
  HEIGHT,
  hasFooting,
  isPipe,
  isSolid,
  PIPE_LEFT,
  PIPE_RIGHT,
  PIPE_TOP_LEFT,
  PIPE_TOP_RIGHT,
  type Strip,
} from './strip.ts';

/** Tells the cells that must keep their tile. */
export type IsFixed = (cell: number) => boolean;
export const NOTHING_FIXED: IsFixed = () => false;

function isFloatingEnemy(strip: Strip, cell: number): boolean {
  return strip[cell] === ENEMY && !hasFooting(strip, cell);
}

/** Whether a pipe tile lacks its partner beside it. */
export function isHalfPipe(strip: Strip, cell: number): boolean {
  const tile = strip[cell];
  if (tile === PIPE_TOP_LEFT || tile === PIPE_LEFT) return strip[cell + HEIGHT] !== tile + 1;
  return isPipe(tile) && strip[cell - HEIGHT] !== tile - 1;
}

/** Whether a tile of a pipe or cannon lacks its partner, its top or something to stand on. */
export function isBroken(strip: Strip, cell: number): boolean {
  const tile = strip[cell];
  if (!isPipe(tile) && tile < CANNON) return false;
  const above = cell % HEIGHT > 0 ? strip[cell - 1] : EMPTY;
  const below = cell % HEIGHT < GROUND_ROW ? strip[cell + 1] : GROUND;
  if (tile === CANNON) return !isSolid(below) || isPipe(below);
  if (tile === CANNON_BASE) return above < CANNON || !isSolid(below);
  if (isHalfPipe(strip, cell)) return true;
  if (tile === PIPE_TOP_LEFT || tile === PIPE_TOP_RIGHT) return below !== tile + 2 || isSolid(above);
  const top = tile === PIPE_LEFT ? PIPE_TOP_LEFT : PIPE_TOP_RIGHT;
  return (above !== tile && above !== top) || !isSolid(below);
}

export function cellsWhere(strip: Strip, test: (strip: Strip, cell: number) => boolean): number[] {
  const cells: number[] = [];
  for (let cell = 0; cell < strip.length; cell++) if (strip[cell] !== EMPTY && test(strip, cell)) cells.push(cell);
  return cells;
}

/** Drops each floating enemy to where it would land in the game. One that would fall out of the level is removed. */
function settleEnemies(strip: Strip, isFixed = NOTHING_FIXED): void {
  for (const cell of cellsWhere(strip, isFloatingEnemy).reverse()) {
    if (isFixed(cell)) continue;
    strip[cell] = EMPTY;
    let landing = cell;
    while (landing % HEIGHT < GROUND_ROW && !hasFooting(strip, landing)) landing++;
    if (hasFooting(strip, landing) && !isFixed(landing)) strip[landing] = ENEMY;
  }
}

function removeBrokenPieces(strip: Strip, isFixed: IsFixed): void {
  for (;;) {
    const broken = cellsWhere(strip, isBroken).filter((cell) => !isFixed(cell));
    if (broken.length === 0) return;
    for (const cell of broken) strip[cell] = cell % HEIGHT === GROUND_ROW ? GROUND : EMPTY;
  }
}

/** What the repairer leaves: removes pipes and cannons that are still broken, and settles enemies. */
export function cleaned(strip: Strip, isFixed = NOTHING_FIXED): Strip {
  const result = strip.slice();
  removeBrokenPieces(result, isFixed);
  settleEnemies(result, isFixed);
  return result;
}

const MIRRORED: Readonly<Record<number, number>> = {
  [PIPE_TOP_LEFT]: PIPE_TOP_RIGHT,
  [PIPE_TOP_RIGHT]: PIPE_TOP_LEFT,
  [PIPE_LEFT]: PIPE_RIGHT,
  [PIPE_RIGHT]: PIPE_LEFT,
};

export function mirrored(strip: Strip): Strip {
  return strip.map((_, cell) => {
    const tile = strip[strip.length - HEIGHT - cell + 2 * (cell % HEIGHT)];
    return MIRRORED[tile] ?? tile;
  });
}
