import { givesFooting, TILE } from '../../../shared/games/platformer/tiles.ts';
import { SEGMENT_WIDTH } from '../../../shared/level/difficulty.ts';
import type { Fix, FixRequest } from '../../../shared/level/level-jobs.ts';
import { findProblems, type Problem } from '../../../shared/level/problems.ts';
import { type Cell, type Rows, sliceColumns, widthOf } from '../../../shared/level/rows.ts';
import { LiveVerdict } from '../../playtest/live-verdict.ts';
import { QUICK_BUDGET, solve } from '../../playtest/solver.ts';
import { allowed, type Candidate, withChanges } from './changes.ts';
import { mendsFor } from './mends.ts';
import { columnBeyond, waysPast } from './ways-past.ts';

const RUN_UP_COLUMNS = 12;
const RUN_OUT_COLUMNS = 8;

type IsLocked = (column: number) => boolean;
/** Told the share of the work done. It may throw to stop the search. */
type OnProgress = (done: number) => void;

const problemKey = ({ kind, row, column }: Problem): string => `${kind} ${row} ${column}`;

function addsProblems(before: Rows, after: Rows): boolean {
  const known = new Set(findProblems(before).map(problemKey));
  return findProblems(after).some((problem) => !known.has(problemKey(problem)));
}

/** The last place on the route, a run-up short of the obstacle, where the player stands. */
function runUpStart(rows: Rows, live: LiveVerdict): Cell | undefined {
  const { xs, ys } = live.route();
  for (let tick = xs.length - 1; tick >= 0; tick--) {
    const [row, column] = [Math.floor(ys[tick] / TILE), Math.floor(xs[tick] / TILE)];
    const stands = rows[row]?.[column] === '-' && givesFooting(rows[row + 1]?.[column] ?? '-');
    if (stands && column <= live.spot.column - RUN_UP_COLUMNS) return { row, column };
  }
  return undefined;
}

/**
 * Tries candidates on a short stretch with a small budget, which also favours those that are easy to play.
 * Gives the smallest that gets past or, if none does, the one that gets furthest.
 */
function passObstacle(rows: Rows, live: LiveVerdict, isLocked: IsLocked, onTrial: () => void): Candidate | undefined {
  const start = runUpStart(rows, live);
  const first = Math.max(0, (start?.column ?? 0) - 2);
  const marked = withChanges(rows, start ? [{ ...start, tile: 'M' }] : []);
  const beyond = columnBeyond(rows, live.spot) - first;
  const stretch = sliceColumns(marked, first, beyond + RUN_OUT_COLUMNS);
  const budget = QUICK_BUDGET * Math.ceil(beyond / SEGMENT_WIDTH);
  const spot = { ...live.spot, column: live.spot.column - first };
  let best: { candidate: Candidate; reach: number } | undefined;
  for (const candidate of allowed(waysPast(stretch, spot), stretch, (column) => isLocked(first + column))) {
    onTrial();
    const tried = withChanges(stretch, candidate);
    if (addsProblems(stretch, tried)) continue;
    const { verdict, spot: reached } = solve(tried, { budget });
    const reach = verdict === 'playable' ? beyond : reached.column;
    if (reach > (best?.reach ?? spot.column)) best = { candidate, reach };
    if (reach >= beyond) break;
  }
  return best?.candidate.map((change) => ({ ...change, column: change.column + first }));
}

function makeFinishable(level: Rows, isLocked: IsLocked, onProgress: OnProgress): Fix {
  const live = new LiveVerdict(level);
  const isPlayable = (): boolean => live.verdict === 'playable';
  if (isPlayable()) return { changes: [], note: 'The level can be finished as it is.' };
  let rows = level;
  let changes: Candidate = [];
  while (!isPlayable()) {
    const { column } = live.spot;
    const candidate = passObstacle(rows, live, isLocked, () => onProgress(column / widthOf(rows)));
    rows = withChanges(rows, candidate ?? []);
    live.update(rows);
    if (!candidate || (!isPlayable() && live.spot.column <= column)) {
      const advice = isLocked(column) || isLocked(column + 1) ? ', in a locked segment. Unlock it and try again' : '';
      const reached = changes.length > 0 ? 'This gets the player further, but no' : 'No';
      return { changes, note: `${reached} small change gets past column ${column}${advice}.` };
    }
    changes = [...changes, ...candidate];
  }
  return { changes, note: 'With this, the level can be finished.' };
}

function mendProblem(rows: Rows, problem: Problem, isLocked: IsLocked): Fix {
  const live = new LiveVerdict(rows);
  const wasPlayable = live.verdict === 'playable';
  const changes = allowed(mendsFor(rows, problem), rows, isLocked).find((candidate) => {
    const tried = withChanges(rows, candidate);
    if (addsProblems(rows, tried) || findProblems(tried).map(problemKey).includes(problemKey(problem))) return false;
    live.update(tried);
    return !wasPlayable || live.verdict === 'playable';
  });
  if (changes) return { changes, note: 'This mends it.' };
  const why = isLocked(problem.column)
    ? 'It lies in a locked segment.'
    : 'Each way of mending it breaks something else.';
  return { changes: [], note: why };
}

/** The smallest change found that mends a problem or makes a level finishable. It heeds locks, but not pins. */
export function fixLevel({ rows, locked, problem }: FixRequest, onProgress: OnProgress = () => {}): Fix {
  const isLocked: IsLocked = (column) => locked.some(({ first, end }) => column >= first && column < end);
  if (problem && problem.kind !== 'stuck') return mendProblem(rows, problem, isLocked);
  return makeFinishable(rows, isLocked, onProgress);
}
