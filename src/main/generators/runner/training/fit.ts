import { setImmediate as nextTurn } from 'node:timers/promises';
import { InputError } from '../../../../shared/errors.ts';
import type { Press } from '../../../../shared/games/runner/level.ts';
import { mean, range } from '../../../../shared/numbers.ts';
import type { Random } from '../../../../shared/random.ts';
import { valuesFor } from '../../../../shared/training/settings.ts';
import { type Example, trainLinearSvm } from '../../../learning/svm.ts';
import { fMeasure } from '../presses/matching.ts';
import type { HeardSong, PressModel } from '../presses/pickers.ts';

/** A stretch of a song with a person's presses. */
export interface Lesson {
  readonly name: string;
  readonly examples: readonly Example[];
  /** How well a model's presses match the person's. */
  score(model: PressModel): number;
  /** The same for as many presses as the person made, at random times. */
  scoreOfChance(random: Random): number;
}

export interface FitOptions {
  readonly playsClearHits: boolean;
  /** LIBSVM's time grows with the square of this. */
  readonly mostExamples?: number;
  readonly signal?: AbortSignal;
}

export const GRID = { costs: [0.003, 0.03, 0.3], thresholds: [-0.6, -0.3, 0, 0.3, 0.6], folds: 3, examples: 1200 };
const USUAL_EXAMPLES = valuesFor('runner').examples;
const CHANCE_TRIALS = 20;

export function lessonOf(name: string, song: HeardSong, presses: readonly Press[], from: number, to: number): Lesson {
  const isWithin = (seconds: number): boolean => seconds >= from && seconds < to;
  const startsOf = (all: readonly Press[]): number[] => all.map(({ startSeconds }) => startSeconds).filter(isWithin);
  const truth = startsOf(presses);
  const guess = (random: Random): number[] => truth.map(() => random.between(from, to)).sort((a, b) => a - b);
  return {
    name,
    examples: song.examples(presses).filter(({ seconds }) => isWithin(seconds)),
    score: (model) => fMeasure(startsOf(song.presses(model)), truth),
    scoreOfChance: (random) => mean(range(CHANCE_TRIALS).map(() => fMeasure(guess(random), truth))),
  };
}

function sampleOf(lessons: readonly Lesson[], count: number, random: Random): Example[] {
  const examples = random.shuffled(lessons.flatMap((lesson) => lesson.examples)).slice(0, count);
  if (!examples.some(({ isPositive }) => isPositive)) {
    const names = [...new Set(lessons.map(({ name }) => name))].join(', ');
    throw new InputError(`${names}: nothing to learn from; the presses fall on none of the notes`);
  }
  return examples;
}

/** Picks the SVM's cost and threshold by grid search, with each lesson wholly in one fold, and then trains on all. */
export async function fitPressModel(
  lessons: readonly Lesson[],
  { playsClearHits, mostExamples = USUAL_EXAMPLES, signal }: FitOptions,
  random: Random,
): Promise<{ readonly model: PressModel; readonly cost: number }> {
  const folds = Math.min(GRID.folds, lessons.length);
  const cells = GRID.costs.flatMap((cost) => GRID.thresholds.map((threshold) => ({ cost, threshold, total: 0 })));
  for (const fold of range(folds)) {
    const taught = lessons.filter((_, index) => index % folds !== fold);
    const examples = sampleOf(taught, Math.min(mostExamples, GRID.examples), random);
    for (const cost of GRID.costs) {
      await nextTurn();
      signal?.throwIfAborted();
      const svm = trainLinearSvm(examples, cost);
      for (const cell of cells.filter((each) => each.cost === cost)) {
        for (const lesson of lessons.filter((each) => !taught.includes(each))) {
          cell.total += lesson.score({ ...svm, threshold: cell.threshold, playsClearHits });
        }
      }
    }
  }
  const { cost, threshold } = cells.reduce((best, cell) => (cell.total > best.total ? cell : best));
  const svm = trainLinearSvm(sampleOf(lessons, mostExamples, random), cost);
  return { model: { ...svm, threshold, playsClearHits }, cost };
}

/** The score on one lesson of a model that was both tuned and trained on the others alone. */
export async function scoreLeftOut(
  lessons: readonly Lesson[],
  leftOut: Lesson,
  options: FitOptions,
  random: Random,
): Promise<number> {
  const others = lessons.filter((lesson) => lesson !== leftOut);
  return leftOut.score((await fitPressModel(others, options, random)).model);
}
