import type { Press } from '../../../../shared/games/runner/level.ts';
import { DEFAULT_DENSITY } from '../../../../shared/games/runner/mix.ts';
import type { Method } from '../../../../shared/level/generated-level.ts';
import { SPECTRA_PER_SECOND } from '../../../audio/spectrogram.ts';
import { type Example, type LinearModel, scoreOf } from '../../../learning/svm.ts';
import { pressesFromStarts } from './holds.ts';
import type { Levels } from './levels.ts';
import { MATCH_SECONDS } from './matching.ts';
import { type Moment, onsetsOf } from './onsets.ts';
import { PAPER_STEP_SECONDS, paperMoments } from './paper-features.ts';

export interface PressModel extends LinearModel {
  /** The score above which the button is pressed at the usual density. */
  readonly threshold: number;
  /** Whether to press on every clear hit, whatever the SVM makes of it. A user's own style may well skip them. */
  readonly playsClearHits: boolean;
}

/** A song as one method hears it. */
export interface HeardSong {
  /** Its moments, labelled by someone's presses. */
  examples(presses: readonly Press[]): (Example & Moment)[];
  presses(model: PressModel, density?: number): Press[];
}

/** Presses per usual press, and the shortest time between two, at a density of 0, 0.5 and 1. */
const AMOUNTS = [0.3, 1, 1.8];
const GAP_SECONDS = [0.45, 0.15, 0.1];
/** What a hand can keep up for a whole song, at the usual density. */
const MOST_PER_SECOND = 4.5;
/** The charts follow a guitar, so the SVM alone would pass over a lone drum. This outweighs any of its scores. */
const CLEAR_HIT_BONUS = 100;

function atDensity([sparse, usual, busy]: readonly number[], density: number): number {
  return usual * ((density < DEFAULT_DENSITY ? sparse : busy) / usual) ** Math.abs(2 * density - 1);
}

/** Keeps each item unless an earlier one that was kept lies within `gapSeconds`. */
function spacedOut<Item extends { readonly seconds: number }>(items: readonly Item[], gapSeconds: number): Item[] {
  const taken = new Map<number, number>();
  return items.filter(({ seconds }) => {
    const slot = Math.floor(seconds / gapSeconds);
    const isNear = (other: number): boolean => Math.abs((taken.get(other) ?? Infinity) - seconds) < gapSeconds;
    if (isNear(slot - 1) || isNear(slot) || isNear(slot + 1)) return false;
    taken.set(slot, seconds);
    return true;
  });
}

function hearAsStudio(levels: Levels): HeardSong {
  const onsets = onsetsOf(levels);
  const usualGap = atDensity(GAP_SECONDS, DEFAULT_DENSITY);
  return {
    examples: (presses) =>
      onsets.map(({ seconds, features }) => ({
        seconds,
        features,
        isPositive: presses.some(({ startSeconds }) => Math.abs(startSeconds - seconds) <= MATCH_SECONDS),
      })),
    presses(model, density = DEFAULT_DENSITY) {
      const ranked = onsets
        .map(({ seconds, features, isClear }) => ({
          seconds,
          score: scoreOf(model, features) + (isClear && model.playsClearHits ? CLEAR_HIT_BONUS : 0),
        }))
        .sort((a, b) => b.score - a.score);
      const wanted = spacedOut(ranked, usualGap).filter(({ score }) => score > model.threshold).length;
      const count =
        Math.min(wanted, (MOST_PER_SECOND * levels.frames) / SPECTRA_PER_SECOND) * atDensity(AMOUNTS, density);
      const starts = spacedOut(ranked, atDensity(GAP_SECONDS, density))
        .slice(0, Math.ceil(count))
        .map(({ seconds }) => seconds)
        .sort((a, b) => a - b);
      return pressesFromStarts(starts, levels);
    },
  };
}

/** A person's tap lasts about this long. */
const PAPER_PRESS_SECONDS = 0.12;
const AUDIBLE_VOLUME = 0.01;

function hearAsPaper(levels: Levels): HeardSong {
  const moments = paperMoments(levels);
  return {
    examples: (presses) =>
      moments.map(({ seconds, features }) => ({
        seconds,
        features,
        isPositive: presses.some(
          ({ startSeconds }) => seconds >= startSeconds && seconds < startSeconds + PAPER_PRESS_SECONDS,
        ),
      })),
    presses(model, density = DEFAULT_DENSITY) {
      const runs: { startSeconds: number; endSeconds: number; score: number }[] = [];
      let wasDown = false;
      for (const { seconds, features } of moments) {
        const score = scoreOf(model, features);
        const isAudible = levels.volume[Math.round(seconds * SPECTRA_PER_SECOND)] > AUDIBLE_VOLUME;
        const isDown = isAudible && score > model.threshold;
        if (isDown && !wasDown) runs.push({ startSeconds: seconds, endSeconds: seconds, score });
        const run = runs.at(-1);
        if (isDown && run)
          Object.assign(run, { endSeconds: seconds + PAPER_STEP_SECONDS, score: Math.max(score, run.score) });
        wasDown = isDown;
      }
      // The classifier's own answer is as busy as this method gets.
      return runs
        .sort((a, b) => b.score - a.score)
        .slice(0, Math.ceil(runs.length * atDensity(AMOUNTS, density)))
        .map(({ startSeconds, endSeconds }) => ({ startSeconds, endSeconds }))
        .sort((a, b) => a.startSeconds - b.startSeconds);
    },
  };
}

/** `paper` classifies every moment as pressed or not; `studio` ranks the onsets and picks the best. */
export function hear(levels: Levels, method: Method): HeardSong {
  return method === 'paper' ? hearAsPaper(levels) : hearAsStudio(levels);
}
