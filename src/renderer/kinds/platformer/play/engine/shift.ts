import { NO_MARKER } from '../../../../../shared/games/platformer/body.ts';
import type { GameState } from '../../../../../shared/games/platformer/state.ts';
import type { TileChange } from '../../../../../shared/games/platformer/tile-changes.ts';
import { TILE } from '../../../../../shared/games/platformer/tiles.ts';

/** Moves a game, in place, onto a terrain that has lost its first columns. */
export function shiftGame(state: GameState, columns: number, terrainHeight: number): void {
  for (const body of [state.player, ...state.bodies]) {
    body.x -= columns * TILE;
    if (body.marker !== NO_MARKER) body.marker -= columns * terrainHeight;
  }
  state.firstActiveColumn -= columns;
  state.lastActiveColumn -= columns;
  state.changes = changesFrom(state, columns).reduceRight<TileChange | null>(
    (next, change) => ({ ...change, column: change.column - columns, next }),
    null,
  );
}

/** The tiles that a game has changed from a column on, rightmost first. */
export function changesFrom({ changes }: GameState, column: number): TileChange[] {
  const found: TileChange[] = [];
  for (let change = changes; change !== null && change.column >= column; change = change.next) found.push(change);
  return found;
}
