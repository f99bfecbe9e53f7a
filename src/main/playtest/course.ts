import type { Buttons } from '../../shared/games/platformer/buttons.ts';
import { step } from '../../shared/games/platformer/game.ts';
import type { GameState } from '../../shared/games/platformer/state.ts';
import type { Terrain } from '../../shared/games/platformer/terrain.ts';
import { cellOf, TILE } from '../../shared/games/platformer/tiles.ts';
import type { Cell } from '../../shared/level/rows.ts';
import { Guide } from './guide.ts';

/** How far behind its starting point a search gets advice, unless that is the start of the game. */
const GUIDED_COLUMNS_BEHIND = 32;

/** What the searches for one goal share: the terrain, its guide, a budget of steps and how far they have got. */
export class Course {
  readonly guide: Guide;
  steps = 0;
  private furthestX: number;
  private readonly lastFooting: { x: number; y: number };

  /** The goal is the exit, or the left edge of `goalColumn` if that comes first. */
  constructor(
    readonly terrain: Terrain,
    start: GameState,
    public budget: number,
    goalColumn = terrain.width,
  ) {
    const { x, y } = start.player;
    const goal = Math.min(goalColumn, terrain.exit?.column ?? goalColumn);
    this.guide = new Guide(terrain, start.tick <= 1 ? 0 : cellOf(x) - GUIDED_COLUMNS_BEHIND, goal);
    this.furthestX = x;
    this.lastFooting = { x, y };
  }

  get furthestColumn(): number {
    return this.terrain.levelCell(this.furthestX, 0).column;
  }

  /** The furthest place where the player has stood, in the level's own rows. */
  get spot(): Cell {
    return this.terrain.levelCell(this.lastFooting.x, this.lastFooting.y);
  }

  /** Plays one tick and counts it. */
  step(state: GameState, buttons: Buttons): void {
    this.steps++;
    step(state, this.terrain, buttons);
    const { x, y, grounded } = state.player;
    if (x > this.furthestX && (state.status === 'win' || !this.hasFallen(state))) this.furthestX = x;
    if (grounded && x > this.lastFooting.x) {
      this.lastFooting.x = x;
      this.lastFooting.y = y;
    }
  }

  hasFallen(state: GameState): boolean {
    return state.player.y >= TILE * this.terrain.height;
  }

  isGoal(state: GameState): boolean {
    if (state.status !== 'running') return state.status === 'win';
    return state.player.x > TILE * this.guide.goalColumn && !this.hasFallen(state);
  }
}
