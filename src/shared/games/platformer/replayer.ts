import type { Rows } from '../../level/rows.ts';
import { newGame, step } from './game.ts';
import type { GameState } from './state.ts';
import { Terrain } from './terrain.ts';

const TICKS_BETWEEN_COPIES = 64;

/** A recorded game that can be looked at in any order of time. */
export class Replayer {
  readonly terrain: Terrain;
  private readonly copies: GameState[];

  constructor(
    rows: Rows,
    private readonly buttons: ArrayLike<number>,
  ) {
    this.terrain = new Terrain(rows);
    this.copies = [newGame(this.terrain)];
  }

  /** The game after a number of inputs, or after the last. */
  after(inputs: number): GameState {
    const end = Math.min(inputs, this.buttons.length);
    const nearest = Math.min(Math.floor(end / TICKS_BETWEEN_COPIES), this.copies.length - 1);
    const state = this.copies[nearest].copy();
    for (let tick = nearest * TICKS_BETWEEN_COPIES; tick < end; tick++) {
      step(state, this.terrain, this.buttons[tick]);
      if (tick + 1 === this.copies.length * TICKS_BETWEEN_COPIES) this.copies.push(state.copy());
    }
    return state;
  }
}
