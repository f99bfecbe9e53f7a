import { SEGMENT_WIDTH } from '../../../shared/level/difficulty.ts';
import type { LiveAnswer, LiveRequest } from '../../../shared/level/streams.ts';
import { clamp, quantile } from '../../../shared/numbers.ts';
import { paceOf } from '../../../shared/players.ts';
import { deriveSeed } from '../../../shared/random.ts';
import { growLevel } from '../segments/backtracking.ts';
import { openSite } from '../segments/fitting.ts';
import { stripOf } from '../segments/strip.ts';
import { Composer, type Plan } from './composer.ts';
import type { Timing } from './controller.ts';
import type { PlatformerModels } from './models.ts';

/** People change their pace, so only the latest times count. */
const REMEMBERED_TIMES = 4;
/** One death or pause says little about the next segment, so a time counts as at most this many usual ones. */
const LONGEST_TIME = 2.5;

function timingsOf({ recent }: LiveRequest): Timing[] {
  const timings = recent.flatMap(({ target, startSeconds }, index) => {
    const endSeconds = recent[index + 1]?.startSeconds ?? null;
    return startSeconds === null || endSeconds === null ? [] : [{ target, seconds: endSeconds - startSeconds }];
  });
  const latest = timings.slice(-REMEMBERED_TIMES);
  const longest =
    LONGEST_TIME *
    quantile(
      latest.map(({ seconds }) => seconds),
      0.5,
    );
  return latest.map(({ target, seconds }) => ({ target, seconds: Math.min(seconds, longest) }));
}

/** The next segment for someone who is playing to the music: LS-KNN on their own times, and then `studio`. */
export function nextLiveSegment(models: PlatformerModels, request: LiveRequest): LiveAnswer {
  const { curve, recent, index, nowSeconds, progress } = request;
  const timings = timingsOf(request);
  // Whoever plays, the route is checked at a pace whose presses a person can follow.
  const composer = new Composer(models, { curve, player: 'regular', seed: deriveSeed(request.seed, 'live', index) });
  const { builder } = composer;
  const earlier = recent.map(({ rows, target }) => ({ rows, target, strip: stripOf(rows) }));
  for (const { rows, strip, target } of earlier.slice(-2)) builder.leadIn([composer.keptPiece(rows, strip, target)]);

  const controller = composer.controller(curve, timings, SEGMENT_WIDTH, paceOf(request.player));
  const reached = recent.findLastIndex(({ startSeconds }) => startSeconds !== null);
  const startSeconds = recent.reduce((seconds, { target }, at) => {
    const left = at > reached ? 1 : at === reached ? 1 - clamp(progress, 0, 1) : 0;
    return seconds + left * controller.estimateSeconds(target);
  }, nowSeconds);
  const { target, samples, endSeconds }: Plan = composer.planWith(
    controller,
    curve,
    startSeconds,
    recent.at(-1)?.target,
  );

  const isLast = endSeconds >= curve.durationSeconds;
  const site = openSite(SEGMENT_WIDTH, composer.tail, isLast);
  const brief = {
    ...composer.brief(
      site,
      target,
      samples,
      earlier.map(({ strip }) => strip),
    ),
    isTimed: false,
  };
  const leadIn = builder.placed.length;
  const maker = {
    compose: (setbacks: number) => composer.compose(brief, setbacks),
    clear: () => composer.force(brief, true),
  };
  growLevel(builder, maker, () => builder.placed.length > leadIn);
  return { rows: builder.placed[leadIn].piece.rows, target, isLast };
}
