import type { Curve } from '../../../shared/curve/curve.ts';
import { errorFloor } from '../../../shared/curve/errors.ts';
import { finishes } from '../../../shared/games/platformer/replay.ts';
import { SEGMENT_WIDTH } from '../../../shared/level/difficulty.ts';
import type { GenerateRequest } from '../../../shared/level/generated-level.ts';
import { mean, range, sum } from '../../../shared/numbers.ts';
import { deriveSeed } from '../../../shared/random.ts';
import { countPatterns, funDistance, oparlDiversity, oparlWindows, symmetricDivergence } from '../segments/fun.ts';
import { copyShare, diversityOf, type Flaws, flawsOf, repeatShare } from '../segments/measures.ts';
import { KnownPatterns } from '../segments/patterns.ts';
import { joinStrips, type Strip, stripDistance } from '../segments/strip.ts';
import { finishedLevel } from './finished-level.ts';
import type { PlatformerModels } from './models.ts';
import { buildByPaper } from './paper-method.ts';
import { buildByStudio } from './studio-method.ts';

/** Means over several levels made from one curve for one player. The measures are defined in docs/results.md. */
export interface Measured extends Flaws {
  readonly funDistance: number;
  /** The share of segments that the solver or, for `studio`, the player did not pass. */
  readonly unplayable: number;
  readonly inner: number;
  readonly outer: number;
  readonly overall: number;
  readonly floor: number;
  readonly diversity: number;
  /** The share of levels that their own buttons win. */
  readonly finished: number;
  readonly repeats: number;
  /** These two are unknown without a corpus. */
  readonly copies: number | null;
  readonly divergence: number | null;
  readonly tilesChanged: number;
  /** Seconds per segment. */
  readonly pace: number;
}

export interface Trial extends Omit<GenerateRequest, 'curve' | 'seed'> {
  readonly curve: Curve;
  readonly runs: number;
}

function meanFunDistance(strips: readonly Strip[]): number {
  const diversityAt = (index: number): number =>
    oparlDiversity(strips[index], oparlWindows(joinStrips(strips.slice(Math.max(0, index - 2), index))));
  return mean(range(strips.length - 1).map((index) => funDistance(diversityAt(index + 1))));
}

/** How unlike two sets of levels are, by their 2 x 2 patterns. */
export function styleDivergence(first: readonly Strip[], second: readonly Strip[]): number {
  return symmetricDivergence(countPatterns(...first), countPatterns(...second));
}

export function measureLevels(
  models: PlatformerModels,
  trial: Trial,
  seed: number,
  corpus?: readonly Strip[],
  style = corpus,
): Measured {
  const runs = range(trial.runs).map((run) => {
    const request = { ...trial, seed: deriveSeed(seed, 'evaluation', run) };
    const byPaper = trial.method === 'paper' ? buildByPaper(models, request) : undefined;
    const builder = byPaper ?? buildByStudio(models, request).builder;
    const passed = byPaper?.placed.map(({ piece }) => piece.playable) ?? builder.placed.map((placed) => placed.passed);
    const pieces = builder.placed.map(({ piece }) => piece);
    return { level: finishedLevel(builder, request), pieces, strips: pieces.map(({ strip }) => strip), passed };
  });
  const over = (measure: (run: (typeof runs)[number]) => number | boolean): number =>
    mean(runs.map(measure).map(Number));
  const levels = runs.map(({ strips }) => joinStrips(strips));
  return {
    funDistance: over(({ strips }) => meanFunDistance(strips)),
    unplayable: over(({ passed }) => 1 - mean(passed.map(Number))),
    inner: over(({ level }) => level.errors?.inner ?? 0),
    outer: over(({ level }) => level.errors?.outer ?? 0),
    overall: over(({ level }) => level.errors?.overall ?? 0),
    floor: over(({ level }) => errorFloor(trial.curve, level.segments)),
    diversity: diversityOf(levels),
    finished: over(({ level }) => finishes(level.rows, level.buttons)),
    repeats: over(({ strips }) => repeatShare(strips)),
    copies: corpus ? over(({ strips }) => copyShare(strips, corpus)) : null,
    divergence: style ? styleDivergence(levels, style) : null,
    ...flawsOf(levels, corpus ? KnownPatterns.of(corpus) : models.booster.patterns),
    tilesChanged: over(({ pieces }) => mean(pieces.map(({ strip, raw }) => stripDistance(strip, raw) / strip.length))),
    pace: over(
      ({ level }) =>
        ((level.segments.at(-1)?.endSeconds ?? 0) * SEGMENT_WIDTH) / sum(level.segments.map(({ width }) => width)),
    ),
  };
}
