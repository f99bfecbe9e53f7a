import { formatButtons } from '../../shared/games/platformer/buttons.ts';
import { INFLUENCE_COLUMNS, newGame, OPENING_COLUMNS, step } from '../../shared/games/platformer/game.ts';
import type { GameState } from '../../shared/games/platformer/state.ts';
import { paddingOf, Terrain } from '../../shared/games/platformer/terrain.ts';
import { cellOf, TILE } from '../../shared/games/platformer/tiles.ts';
import { type Cell, type Rows, sliceColumns, widthOf } from '../../shared/level/rows.ts';
import { changedColumns } from './changed-columns.ts';
import { Course } from './course.ts';
import { findWay } from './find-way.ts';
import { defaultBudget, type Verdict, verdictOf } from './solver.ts';
import { firstWaypoint, type Track, trackAlong, type Waypoint, waypointsBetween } from './waypoint.ts';

/** How far beyond an edit a detour looks for the old route at first. */
const DETOUR_COLUMNS = 48;
/** A detour meets the old route if it stands on the same platform, at most this many pixels short of it. */
const MEETING_DISTANCE = 3 * TILE;

function sameBodies(first: GameState, second: GameState): boolean {
  return (
    first.mode === second.mode &&
    first.bodies.length === second.bodies.length &&
    first.bodies.every(({ kind, x, y, facing }, index) => {
      const other = second.bodies[index];
      return kind === other.kind && x === other.x && y === other.y && facing === other.facing;
    })
  );
}

/** Plays a waypoint's trail again; null unless the player goes exactly the same way. */
function retrace(terrain: Terrain, from: GameState, { trail, state: before }: Waypoint): GameState | null {
  const state = from.copy();
  for (let index = 0; index < trail.length; index += 3) {
    step(state, terrain, trail[index]);
    if (state.player.x !== trail[index + 1] || state.player.y !== trail[index + 2]) return null;
  }
  return state.status === before.status ? state : null;
}

/**
 * A level's verdict and route, kept up to date through edits by playing only the stretch around each one.
 * Where the old buttons no longer work, a detour is found that meets the old route further on.
 */
export class LiveVerdict {
  verdict: Verdict = 'unknown';
  furthestColumn = 0;
  /** The furthest cell that the player stood in: in an unplayable level, where it gets stuck. */
  spot: Cell = { row: 0, column: 0 };
  private terrain: Terrain;
  /** From the start of the game, each without its history. */
  private waypoints: Waypoint[] = [];
  /** The route has seams, where a detour met it nearly but not exactly. */
  private seamed = false;
  /** A verdict other than `playable` rests on no column before this one. */
  private firstColumnSearched = 0;

  constructor(private rows: Rows) {
    this.terrain = new Terrain(rows);
    this.solveAfresh();
  }

  /** The position after each tick, as far as the player gets, in pixels of the level's own rows. */
  route(): Omit<Track, 'buttons'> {
    const { xs, ys } = trackAlong(this.waypoints);
    return { xs, ys: ys.map((y) => y - TILE * this.terrain.rowOffset) };
  }

  /** Buttons that win, or none. If the route has seams, this solves the whole level again and takes that route. */
  buttons(): string[] {
    if (this.seamed) this.solveAfresh();
    return this.verdict === 'playable' ? Array.from(trackAlong(this.waypoints).buttons, formatButtons) : [];
  }

  /** Takes the level as it is now, and finds for itself what has changed. */
  update(rows: Rows): void {
    const changed = changedColumns(this.rows, rows);
    if (!changed) return;
    const { terrain } = this;
    const { rowOffset, height } = paddingOf(rows);
    const reframed = rows.length !== this.rows.length || rowOffset !== terrain.rowOffset || height !== terrain.height;
    this.rows = rows;
    if (reframed) {
      this.terrain = new Terrain(rows);
      this.solveAfresh();
      return;
    }
    const { start, exit } = terrain;
    terrain.truncate(widthOf(rows));
    terrain.write(changed.first, sliceColumns(rows, changed.first, changed.last + 1 - changed.first));
    const exits = [exit?.column ?? 0, terrain.exit?.column ?? 0];
    if (start.column !== terrain.start.column || start.row !== terrain.start.row) this.solveAfresh();
    else if (exits[0] === exits[1]) this.mend(changed.first, changed.last);
    else this.mend(Math.min(changed.first, ...exits), terrain.width);
  }

  private solveAfresh(): void {
    this.waypoints = [firstWaypoint(newGame(this.terrain))];
    this.seamed = false;
    this.detour(0, this.terrain.width);
  }

  /** Follows the old buttons through the edited columns, and makes a detour if they fail. */
  private mend(first: number, last: number): void {
    const { terrain, waypoints } = this;
    if (first > Math.max(this.furthestColumn + INFLUENCE_COLUMNS, OPENING_COLUMNS)) return;
    const influenced = waypoints.findIndex(({ reach }) => cellOf(reach) + INFLUENCE_COLUMNS >= first);
    let intact = (influenced < 0 ? waypoints.length : influenced) - 1;
    if (intact < 0 || first < OPENING_COLUMNS) {
      intact = 0;
      waypoints[0] = firstWaypoint(newGame(terrain));
    }
    const clear = last + INFLUENCE_COLUMNS;
    if (this.verdict !== 'playable' && clear >= this.firstColumnSearched) {
      this.detour(intact, terrain.width);
      return;
    }
    const lastNear = waypoints.findLastIndex(({ state }) => cellOf(state.player.x) <= clear);
    for (let index = intact + 1; index < waypoints.length; index++) {
      const old = waypoints[index];
      const state = retrace(terrain, waypoints[index - 1].state, old);
      if (!state) {
        this.detour(Math.max(intact, index - 8), Math.max(clear, cellOf(old.reach)));
        return;
      }
      waypoints[index] = { ...old, state };
      if (index > lastNear && sameBodies(state, old.state)) return;
    }
  }

  /** Searches on from a waypoint, until the way found meets the old route beyond the column `clear`, or ends. */
  private detour(index: number, clear: number): void {
    const { terrain, waypoints } = this;
    const start = waypoints[index];
    const lastNear = Math.max(
      index,
      waypoints.findLastIndex(({ state }) => cellOf(state.player.x) <= clear),
    );
    for (let ahead = DETOUR_COLUMNS; ; ahead *= 2) {
      const course = new Course(terrain, start.state, defaultBudget(terrain.width), clear + ahead);
      const way = findWay(course, start);
      if (way.outcome === 'trapped' && index > 0) {
        this.solveAfresh();
        return;
      }
      const found = waypointsBetween(start, way.end).map((waypoint) => ({ ...waypoint, previous: null }));
      if (way.outcome !== 'arrived' || way.end.state.status === 'win') {
        this.waypoints = waypoints.slice(0, index + 1).concat(found);
        this.verdict = verdictOf(way);
        this.furthestColumn = course.furthestColumn;
        this.spot = course.spot;
        this.firstColumnSearched = course.guide.map.firstColumn;
        return;
      }
      const meeting = findMeeting(course, found, waypoints, lastNear + 1);
      if (!meeting) continue;
      this.waypoints = waypoints
        .slice(0, index + 1)
        .concat(found.slice(0, meeting.ours + 1), waypoints.slice(meeting.theirs + 1));
      this.seamed = true;
      return;
    }
  }
}

function findMeeting(
  { guide }: Course,
  detour: readonly Waypoint[],
  route: readonly Waypoint[],
  firstIndex: number,
): { ours: number; theirs: number } | null {
  for (let theirs = firstIndex; theirs < route.length && cellOf(route[theirs].reach) < guide.goalColumn; theirs++) {
    const { player, mode } = route[theirs].state;
    const { platform } = guide.footingOf(player);
    if (!player.grounded || !platform) continue;
    const ours = detour.findLastIndex(({ state }) => {
      const shortfall = player.x - state.player.x;
      const near = shortfall >= 0 && shortfall <= MEETING_DISTANCE && state.player.grounded && state.mode >= mode;
      return near && guide.footingOf(state.player).platform === platform;
    });
    if (ours >= 0) return { ours, theirs };
  }
  return null;
}
