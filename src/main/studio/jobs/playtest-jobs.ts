import { TILE } from '../../../shared/games/platformer/tiles.ts';
import { findProblems } from '../../../shared/level/problems.ts';
import { fixLevel as findFix } from '../../generators/fix/fix-level.ts';
import { LiveVerdict } from '../../playtest/live-verdict.ts';
import { type Playthrough, playLevel as play } from '../../playtest/play-level.ts';
import type { JobHandler } from './handler.ts';

// Kept from one job to the next, so that an edit costs only the stretch that it affects.
let live: LiveVerdict | undefined;
let playthrough: Playthrough | undefined;

export const checkLevel: JobHandler<'checkLevel'> = ({ rows }) => {
  live ??= new LiveVerdict(rows);
  live.update(rows);
  return { verdict: live.verdict, problems: findProblems(rows, live.verdict === 'playable' ? undefined : live.spot) };
};

export const playLevel: JobHandler<'playLevel'> = ({ rows, player, seed }) => {
  playthrough = play(rows, player, seed, playthrough);
  const { track, arrivalTicks, rowOffset } = playthrough;
  const route = new Float32Array(2 * track.xs.length);
  track.xs.forEach((x, tick) => {
    route[2 * tick] = x;
    route[2 * tick + 1] = track.ys[tick] - TILE * rowOffset;
  });
  return { buttons: track.buttons, arrivalTicks, route: new Uint8Array(route.buffer) };
};

export const fixLevel: JobHandler<'fixLevel'> = (request, { report }) => findFix(request, report);
