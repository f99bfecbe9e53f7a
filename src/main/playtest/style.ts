import type { GameState } from '../../shared/games/platformer/state.ts';
import { TILE } from '../../shared/games/platformer/tiles.ts';
import { PLAYER_PACES } from '../../shared/players.ts';
import type { Random } from '../../shared/random.ts';
import type { Footing } from './guide.ts';
import type { Manoeuvre } from './manoeuvre.ts';
import { type Schedule, ticksPerColumn } from './schedule.ts';
import { enemyDistance, headingAt, type Mood, randomManoeuvre, sensibleManoeuvre, standStill } from './tactics.ts';
import type { Waypoint } from './waypoint.ts';

/** A way of playing: what a player tries first, and what it minds. The search finds what of that works. */
export interface Style {
  /** The fewest ticks for which it keeps a button state. */
  readonly leastHold: number;
  /** `attempt` counts the earlier choices made at this waypoint. */
  choose(waypoint: Waypoint, footing: Footing, attempt: number): Manoeuvre;
  /** How much it dislikes being where it is at that time, in columns. */
  regret(waypoint: Waypoint): number;
}

const FLAT_OUT: Mood = { run: true, hurried: true };
const MEASURED_RUN: Mood = { run: true, hurried: false };
const BRISK_WALK: Mood = { run: false, hurried: true };
const CALM_WALK: Mood = { run: false, hurried: false };

const HUMAN_HOLD = 3;
/** Paces, in seconds per 28 columns: from which fingers are human, and that of walking without a stop. */
const HUMAN_PACE = (PLAYER_PACES.expert + PLAYER_PACES.regular) / 2;
const WALKING_PACE = 2.46;
/** A player who must run keeps this much time in hand for obstacles. */
const RESERVE_TICKS = 5;
/** How many columns of progress such a player would give to be one column's time less late. */
const HASTE = 2.5;
const LONGEST_PAUSE = 50;
/** An approaching enemy is hopped over from this near. */
const HOP_DISTANCE = 34;

function moveOn(state: GameState, footing: Footing, attempt: number, mood: Mood, random: Random): Manoeuvre {
  const tactic = attempt === 0 || random.chance(0.4) ? sensibleManoeuvre : randomManoeuvre;
  return tactic(state, footing, mood, random);
}

/** Straight for the goal. */
export function boldStyle(random: Random): Style {
  return {
    leastHold: 1,
    choose: ({ state }, footing, attempt) =>
      moveOn(state, footing, attempt, attempt > 0 && random.chance(0.3) ? MEASURED_RUN : FLAT_OUT, random),
    regret: () => 0,
  };
}

/** The ticks until an enemy that is coming this way must be dodged. */
function safeTicks({ player, bodies }: GameState): number {
  let ticks = Number.POSITIVE_INFINITY;
  for (const { kind, x, y, facing } of bodies) {
    const speed = kind.role === 'walker' ? 1.75 : kind.role === 'bullet' ? 4 : kind.role === 'shell' ? 11 : 0;
    const distance = (player.x - x) * facing;
    if (speed === 0 || distance <= 0 || Math.abs(player.y - y) > TILE) continue;
    ticks = Math.min(ticks, (distance - HOP_DISTANCE + Math.min(0, player.vx * facing) * 6) / speed);
  }
  return ticks;
}

function facesHazard(state: GameState, footing: Footing): boolean {
  const { x } = state.player;
  const { leap } = footing;
  const nearLeap = leap !== undefined && leap.landing !== leap.takeOff && Math.abs(leap.takeOff - x / TILE) < 6;
  return nearLeap || enemyDistance(state, headingAt(footing, x)) < 7 * TILE;
}

/** Runs when behind its pace and walks when not; with time in hand it stops, most readily before a hazard. */
export function pacedStyle(pace: number, schedule: Schedule, random: Random): Style {
  const columnTicks = ticksPerColumn(pace);
  const leadOf = ({ state, tick }: Waypoint): number => schedule.dueTick(state.player.x) - tick;
  // The time that a few columns of walking gain on the pace, and so the length of a usual pause.
  const usualPause = Math.max(4, 4 * (columnTicks - ticksPerColumn(WALKING_PACE)));
  const hasty = pace < WALKING_PACE;
  const runsBelow = hasty ? RESERVE_TICKS : -1.5 * usualPause + 4;

  const linger = (state: GameState, lead: number, attempt: number): Manoeuvre => {
    const { x, vx } = state.player;
    const wanted = Math.min(LONGEST_PAUSE, lead + usualPause * random.between(0.2, 0.7));
    const wait = Math.round(Math.min(wanted, safeTicks(state)) * (attempt === 0 ? 1 : random.next()));
    if (wait >= HUMAN_HOLD) return standStill(x + 4 * vx, wait, 0);
    return standStill(x + (attempt === 0 ? 0 : random.between(-32, 32)), 0, 4 + random.below(5));
  };

  return {
    leastHold: pace >= HUMAN_PACE ? HUMAN_HOLD : 1,
    choose(waypoint, footing, attempt) {
      const { state } = waypoint;
      const lead = leadOf(waypoint);
      const patience = usualPause * (facesHazard(state, footing) ? 0.1 : random.between(0.2, 1));
      const lingers = lead > Math.max(patience, hasty ? 3 * RESERVE_TICKS : 6) && state.player.grounded;
      if (lingers && (attempt === 0 || random.chance(lead > 2 * usualPause ? 0.7 : 0.3))) {
        return linger(state, lead, attempt);
      }
      const mood = lead < runsBelow ? FLAT_OUT : pace < HUMAN_PACE && !lingers ? BRISK_WALK : CALM_WALK;
      return moveOn(state, footing, attempt, mood, random);
    },
    regret(waypoint) {
      const lead = leadOf(waypoint);
      // Speed lost now is time lost soon.
      if (hasty) return (HASTE * Math.max(0, 0.7 * (9.7 - waypoint.state.player.vx) - lead)) / columnTicks;
      return Math.max(0, -lead - usualPause - 4, lead - 1.5 * usualPause - 4) / columnTicks;
    },
  };
}
