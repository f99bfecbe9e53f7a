import { isEnemy } from '../../shared/games/platformer/body.ts';
import type { GameState } from '../../shared/games/platformer/state.ts';
import { cellOf, TILE } from '../../shared/games/platformer/tiles.ts';
import { clamp } from '../../shared/numbers.ts';
import type { Random } from '../../shared/random.ts';
import { type Footing, headingOf } from './guide.ts';
import type { Manoeuvre } from './manoeuvre.ts';

const WALKING_SPEED = 5.45;
const RUNNING_SPEED = 10.9;
const FULL_HOLD = 8;
/** The shortest hold of the jump button that rises this many rows. */
const HOLD_BY_RISE = [1, 2, 3, 5, 7];
/** A jump longer than this many columns needs a run, and one longer than that needs a run-up. */
const WALKING_RANGE = 4;
const STANDING_RANGE = 7;
const FAR = 1000;

/** How a player wants to move just now. */
export interface Mood {
  readonly run: boolean;
  /** Keep the speed up on landing, instead of aiming to land softly. */
  readonly hurried: boolean;
}

/** The distance ahead to the nearest enemy at about the player's height. */
export function enemyDistance({ player, bodies }: GameState, heading: number): number {
  let nearest = FAR;
  for (const body of bodies) {
    const distance = (body.x - player.x) * heading;
    const drop = player.y - body.y;
    if (distance > 0 && distance < nearest && drop > -14 && drop < 40 && isEnemy(body)) nearest = distance;
  }
  return nearest;
}

export function headingAt({ leap }: Footing, x: number): number {
  return leap ? headingOf(leap, clamp(cellOf(x), leap.from.first, leap.from.last)) : 1;
}

/** The x at which the feet leave the platform. */
function edgeOf({ platform }: Footing, heading: number, x: number): number {
  if (!platform) return x;
  return heading > 0 ? TILE * (platform.last + 1) + 4 : TILE * platform.first - 4;
}

function runUpStart(footing: Footing, heading: number, x: number, random: Random): number {
  const furthest = edgeOf(footing, -heading, x) + heading * random.between(12, 36);
  const enough = edgeOf(footing, heading, x) - heading * TILE * random.between(4, 14);
  return heading > 0 ? Math.max(furthest, enough) : Math.min(furthest, enough);
}

export function standStill(x: number, wait: number, hold: number): Manoeuvre {
  return { wait, heading: 1, run: false, backTo: null, mark: null, hold, aim: x, foresight: 6 };
}

/** What a player who has read the ground would do: go on, clear the next enemy, or make the guide's leap. */
export function sensibleManoeuvre(state: GameState, footing: Footing, mood: Mood, random: Random): Manoeuvre {
  const { x } = state.player;
  const { leap } = footing;
  const heading = headingAt(footing, x);
  const edge = edgeOf(footing, heading, x);
  const length = leap ? Math.abs(leap.landing - leap.takeOff) : FAR;
  const rise = leap?.to ? leap.from.row - leap.to.row : 0;
  const foresight = mood.hurried ? random.between(0, 3) : random.between(3, 6);
  let run = mood.run || length + Math.min(0, rise) / 2 > WALKING_RANGE;
  let mark = edge;
  let aim = edge + heading * FAR;
  let hold = FULL_HOLD;
  if (leap?.to) {
    const near = TILE * (leap.landing + (heading > 0 ? 0 : 1));
    const room = TILE * (heading > 0 ? leap.to.last + 1 - leap.landing : leap.landing + 1 - leap.to.first);
    aim = near + heading * (mood.hurried ? room + random.between(-8, 24) : Math.min(room / 2, random.between(16, 40)));
    const spare = (run ? RUNNING_SPEED : WALKING_SPEED) * (rise > 0 ? random.between(2 + rise, 6 + rise) : 0);
    if (rise > 0) mark = heading > 0 ? Math.min(edge, near - spare) : Math.max(edge, near + spare);
    else if (length > 1)
      mark -= heading * random.between(0, clamp(TILE * ((run ? 9 : 4.5) - length), 0, run ? 40 : 12));
    const leastHold = Math.min(FULL_HOLD, Math.max(HOLD_BY_RISE[Math.max(0, rise)], run ? length - 2 : length + 1));
    hold = length <= 1 && rise < 0 ? 0 : leastHold + random.below(FULL_HOLD + 1 - leastHold);
  } else if (length === 0) {
    hold = 0;
  }

  const toMark = (mark - x) * heading;
  const speed = mood.run ? RUNNING_SPEED : WALKING_SPEED;
  const toEnemy = enemyDistance(state, heading);
  const toHop = toEnemy - 12 - (speed + 2) * random.between(2, 6);
  const stride = TILE * random.between(2, 5);
  let backTo: number | null = null;
  if (Math.min(toMark - 2 * TILE, toHop - TILE) > stride) {
    run = mood.run || (length > STANDING_RANGE && toMark < 12 * TILE);
    mark = x + heading * stride;
    aim = mark;
    hold = 0;
  } else if (toHop < toMark) {
    run = mood.run;
    mark = x + heading * toHop;
    aim = x + heading * (mood.hurried ? FAR : toEnemy + random.between(-16, 32));
    hold = 2 + random.below(FULL_HOLD - 1);
  } else if (length > STANDING_RANGE && state.player.vx * heading + toMark / 12 < 7 && random.chance(0.6)) {
    backTo = runUpStart(footing, heading, x, random);
  }
  return { wait: 0, heading, run, backTo, mark, hold, aim, foresight };
}

/** Anything that a player might try when the sensible thing has failed. */
export function randomManoeuvre(state: GameState, footing: Footing, mood: Mood, random: Random): Manoeuvre {
  const { x } = state.player;
  const heading = headingAt(footing, x) * (random.chance(0.15) ? -1 : 1);
  const run = random.chance(mood.run ? 0.85 : 0.5);
  const toEdge = (edgeOf(footing, heading, x) - x) * heading;
  const approach = random.chance(0.35) ? 0 : Math.min(toEdge, TILE * random.between(0, toEdge < 8 * TILE ? 10 : 5));
  const mark = x + heading * approach;
  return {
    wait: random.chance(0.12) ? 3 + random.below(20) : 0,
    heading,
    run,
    backTo: toEdge < 6 * TILE && random.chance(0.1) ? runUpStart(footing, heading, x, random) : null,
    mark,
    hold: random.chance(0.15) ? 0 : Math.min(FULL_HOLD, 1 + random.below(12)),
    aim: mark + heading * (random.chance(mood.hurried ? 0.5 : 0.2) ? FAR : TILE * random.between(-1, run ? 10 : 6)),
    foresight: random.between(0, 6),
  };
}
