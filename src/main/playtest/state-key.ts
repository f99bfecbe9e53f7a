import { type Body, isEnemy } from '../../shared/games/platformer/body.ts';
import { CANNON_BEAT } from '../../shared/games/platformer/spawning.ts';
import type { GameState } from '../../shared/games/platformer/state.ts';
import { clamp } from '../../shared/numbers.ts';

// The resolution of the exhaustive search. docs/playtesting.md states it, so change the two together.
const POSITION_STEP = 8;
const SPEED_STEP = 3;
/** On the ground both are this much finer, since the last pixel before a ledge decides a long jump. */
const GROUND_DETAIL = 4;
const FALL_STEP = 7;
const ENEMY_RANGE = 48;
const ENEMY_STEP = 24;
const WAIT_STEP = 10;
const MOST_RESHAPED = 3;

function nearestEnemy({ player, bodies }: GameState): Body | undefined {
  let nearest: Body | undefined;
  let least = ENEMY_RANGE;
  for (const body of bodies) {
    const distance = Math.max(Math.abs(body.x - player.x), Math.abs(body.y - player.y));
    if (distance >= least || !isEnemy(body)) continue;
    nearest = body;
    least = distance;
  }
  return nearest;
}

/** From 0 to 26: where the nearest enemy is, or for a player who waits with none near, the time. */
function surroundings(state: GameState): number {
  const { x, y, vx, grounded } = state.player;
  const enemy = nearestEnemy(state);
  if (enemy) {
    const across = Math.floor((enemy.x - x + ENEMY_RANGE) / ENEMY_STEP);
    return 11 + 4 * across + Math.floor((enemy.y - y + ENEMY_RANGE) / ENEMY_STEP);
  }
  return grounded && vx === 0 ? 1 + Math.floor((state.tick % CANNON_BEAT) / WAIT_STEP) : 0;
}

/** From 0 to 14. */
function verticalPhase({ player, jumpArmed, jumpCounter }: GameState): number {
  if (player.grounded) return jumpArmed ? 0 : 1;
  return jumpCounter > 0 ? 1 + jumpCounter : 11 + clamp(Math.floor(player.vy / FALL_STEP), -1, 3);
}

/** A number that two states share when the search cannot tell them apart. `origin` is the state that it began in. */
export function stateKey(state: GameState, origin: GameState): number {
  const { x, y, vx, grounded } = state.player;
  const detail = grounded ? GROUND_DETAIL : 1;
  let key = Math.floor((detail * x) / POSITION_STEP);
  key = key * 2 ** 13 + Math.floor(y / POSITION_STEP) + 32;
  key = key * 32 + Math.round((detail * vx) / SPEED_STEP) + 16;
  key = key * 16 + verticalPhase(state);
  key = key * 32 + surroundings(state);
  key = key * 4 + Math.min(MOST_RESHAPED, state.reshapedTiles - origin.reshapedTiles);
  return key * 4 + state.mode;
}
