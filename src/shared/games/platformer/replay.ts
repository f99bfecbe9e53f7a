import type { Rows } from '../../level/rows.ts';
import { roundTo } from '../../numbers.ts';
import { isEnemy } from './body.ts';
import { parseButtons } from './buttons.ts';
import { type GameOptions, newGame, step } from './game.ts';
import type { GameState, Mode, Status } from './state.ts';
import { Terrain } from './terrain.ts';

/** The game after one input, in pixels of the padded level. */
export interface TickRecord {
  readonly x: number;
  readonly y: number;
  readonly mode: Mode;
  readonly status: Status;
  readonly enemies: readonly (readonly [kind: string, x: number, y: number])[];
}

function recordOf({ player, mode, status, bodies }: GameState): TickRecord {
  const enemies = bodies.filter(isEnemy).map(({ kind, x, y }) => [kind.name, roundTo(x, 3), roundTo(y, 3)] as const);
  return { x: roundTo(player.x, 3), y: roundTo(player.y, 3), mode, status, enemies };
}

/** Plays one input per tick, and stops when the game ends. */
export function replay(rows: Rows, buttons: readonly string[], options?: GameOptions): TickRecord[] {
  const terrain = new Terrain(rows);
  const state = newGame(terrain, options);
  const ticks: TickRecord[] = [];
  for (const text of buttons) {
    step(state, terrain, parseButtons(text));
    ticks.push(recordOf(state));
    if (state.status !== 'running') break;
  }
  return ticks;
}

/** Whether the buttons win the level. */
export function finishes(rows: Rows, buttons: readonly string[]): boolean {
  const terrain = new Terrain(rows);
  const state = newGame(terrain);
  for (const text of buttons) step(state, terrain, parseButtons(text));
  return state.status === 'win';
}
