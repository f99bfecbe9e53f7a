import { Terrain } from '../../shared/games/platformer/terrain.ts';
import type { Rows } from '../../shared/level/rows.ts';
import { type Player, paceOf } from '../../shared/players.ts';
import { changedColumns } from './changed-columns.ts';
import { findWay } from './find-way.ts';
import { inOwnStyle, type Planner } from './planner.ts';
import {
  arrivalTicksOf,
  buttonsOf,
  hasWon,
  nextHorizon,
  PLAYER_PATIENCE,
  playStage,
  type RunPoint,
  stageBudget,
  startRun,
  trackOf,
} from './run.ts';
import { defaultBudget } from './solver.ts';
import type { Track } from './waypoint.ts';

export interface Playthrough {
  readonly rows: Rows;
  /** If not, the rest describes the run as far as it got. */
  readonly finished: boolean;
  readonly buttons: readonly string[];
  /** For each column reached, the number of inputs after which it first was. */
  readonly arrivalTicks: readonly number[];
  /** The position after each input. Take `TILE * rowOffset` from y for pixels of the level's own rows. */
  readonly track: Track;
  readonly rowOffset: number;
  readonly end: RunPoint;
}

/** Gets past a stage that the player failed: from ever earlier points, in its own style or else in the solver's. */
function recover(stuck: RunPoint, terrain: Terrain, horizon: number): RunPoint | null {
  let hopeless = false;
  const solver: Planner = (course, start) => {
    const { outcome, end } = findWay(course, start);
    hopeless = outcome === 'blocked' || outcome === 'unknown';
    return { arrived: outcome === 'arrived', end };
  };
  for (let from = stuck, back = 1; ; back *= 2) {
    for (let count = 0; count < back && from.previous; count++) from = from.previous;
    for (const plan of [inOwnStyle(4 * PLAYER_PATIENCE), solver]) {
      const result = playStage(from, terrain, horizon, plan, defaultBudget(terrain.width));
      if (result.passed) return result.committed;
    }
    if (hopeless || !from.previous) return null;
  }
}

/** The last point of an earlier run that the edits since cannot have affected. */
function resumePoint(earlier: Playthrough, rows: Rows, terrain: Terrain): RunPoint | null {
  const old = new Terrain(earlier.rows);
  const sameFrame = old.rowOffset === terrain.rowOffset && old.height === terrain.height;
  if (!sameFrame || old.start.column !== terrain.start.column || old.start.row !== terrain.start.row) return null;
  const intact = Math.min(changedColumns(earlier.rows, rows)?.first ?? terrain.width, (terrain.exit?.column ?? 0) + 1);
  let point = earlier.end.previous;
  while (point && point.horizon > intact) point = point.previous;
  return point;
}

/**
 * One player's run through a finished level. Given the playthrough from before an edit, it plays only from the edit
 * on, with the same result.
 */
export function playLevel(rows: Rows, player: Player, seed: number, earlier?: Playthrough): Playthrough {
  const terrain = new Terrain(rows);
  const resumable = earlier?.end.seed === seed && earlier.end.pace === paceOf(player);
  let point = (resumable && resumePoint(earlier, rows, terrain)) || startRun(player, seed);
  while (point.horizon < Number.POSITIVE_INFINITY) {
    const horizon = nextHorizon(point, terrain);
    const result = playStage(point, terrain, horizon, inOwnStyle(PLAYER_PATIENCE), stageBudget(point, PLAYER_PATIENCE));
    const next = result.passed ? result.committed : recover(point, terrain, horizon);
    point = next ?? { ...result.lookahead, horizon: Number.POSITIVE_INFINITY };
  }
  return {
    rows,
    finished: hasWon(point),
    buttons: buttonsOf(point),
    arrivalTicks: arrivalTicksOf(point),
    track: trackOf(point),
    rowOffset: terrain.rowOffset,
    end: point,
  };
}
