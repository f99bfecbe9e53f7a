import type { Method } from '../../../../shared/level/generated-level.ts';
import { mean, roundTo } from '../../../../shared/numbers.ts';
import { deriveSeed, Random } from '../../../../shared/random.ts';
import type { OnProgress } from '../../../audio/pcm.ts';
import { hear } from '../presses/pickers.ts';
import type { ChartedSong } from './charted-songs.ts';
import { type FitOptions, type Lesson, lessonOf, scoreLeftOut } from './fit.ts';

/** F-measures of press starts, matched within 50 ms. */
export type PressScores = Readonly<Record<Method | 'random', number>>;

export interface CrossValidation {
  readonly mean: PressScores;
  readonly songs: readonly (PressScores & { readonly name: string })[];
}

export type Lessons = Readonly<Record<Method, readonly Lesson[]>>;

export function lessonsOf(songs: readonly ChartedSong[]): Lessons {
  const heardBy = (method: Method): Lesson[] =>
    songs.map(({ name, levels, presses, durationSeconds }) =>
      lessonOf(name, hear(levels, method), presses, 0, durationSeconds),
    );
  return { studio: heardBy('studio'), paper: heardBy('paper') };
}

type Options = FitOptions & { readonly seed: number };

/** The scores on one song of models that were tuned and trained on the others. */
export async function scoresLeavingOut(lessons: Lessons, index: number, options: Options): Promise<PressScores> {
  const random = new Random(deriveSeed(options.seed, index));
  const scoreOf = async (method: Method): Promise<number> =>
    roundTo(await scoreLeftOut(lessons[method], lessons[method][index], options, random), 3);
  const [studio, paper] = [await scoreOf('studio'), await scoreOf('paper')];
  return { studio, paper, random: roundTo(lessons.studio[index].scoreOfChance(random), 3) };
}

export function summaryOf(songs: CrossValidation['songs']): CrossValidation {
  const meanOf = (key: keyof PressScores): number => roundTo(mean(songs.map((song) => song[key])), 3);
  return { mean: { studio: meanOf('studio'), paper: meanOf('paper'), random: meanOf('random') }, songs };
}

/** Leaves each song out in turn. */
export async function crossValidate(
  lessons: Lessons,
  options: Options & { readonly onProgress?: OnProgress },
): Promise<CrossValidation> {
  const songs: (PressScores & { name: string })[] = [];
  for (const [index, { name }] of lessons.studio.entries()) {
    options.onProgress?.(index / lessons.studio.length);
    songs.push({ name, ...(await scoresLeavingOut(lessons, index, options)) });
  }
  return summaryOf(songs);
}
