import { InputError } from '../../../../shared/errors.ts';
import type { Press } from '../../../../shared/games/runner/level.ts';
import { FEWEST_PRESSES, tidyPresses } from '../../../../shared/games/runner/presses.ts';
import { mean, range } from '../../../../shared/numbers.ts';
import { Random } from '../../../../shared/random.ts';
import type { OnProgress, SongSource } from '../../../audio/pcm.ts';
import { spectrogramOf } from '../../../audio/spectrogram.ts';
import { levelsOf } from '../presses/levels.ts';
import { MATCH_SECONDS } from '../presses/matching.ts';
import { loadPressModels } from '../presses/model.ts';
import { hear, type PressModel } from '../presses/pickers.ts';
import { fitPressModel, type Lesson, lessonOf, scoreLeftOut } from './fit.ts';

/** A user's presses to a song, or to a part of it: only the stretch from the first to the last is learnt from. */
export interface Recording {
  readonly song: SongSource;
  readonly presses: readonly Press[];
}

export interface LearntStyle {
  /** For the `studio` method. It is plain JSON. */
  readonly model: PressModel;
  /** F-measures against the user's presses: cross-validated, of the shipped model, and of random times. */
  readonly scores: { readonly learnt: number; readonly shipped: number; readonly random: number };
}

/** With fewer recordings than this, each is cut into consecutive parts to make folds. */
const FEWEST_FOLDS = 4;

async function lessonsIn({ song, presses: raw }: Recording, parts: number): Promise<Lesson[]> {
  const name = typeof song === 'string' ? song : song.name;
  const spectrogram = await spectrogramOf(song);
  const presses = tidyPresses(raw, spectrogram.durationSeconds);
  if (presses.length < FEWEST_PRESSES) {
    throw new InputError(`${name}: record at least ${FEWEST_PRESSES} presses to learn from, not ${presses.length}`);
  }
  const heard = hear(levelsOf(spectrogram), 'studio');
  const end = presses[presses.length - 1].startSeconds + MATCH_SECONDS;
  const border = (part: number): number =>
    part === parts ? end : presses[Math.floor((part * presses.length) / parts)].startSeconds - MATCH_SECONDS;
  return range(parts).map((part) => lessonOf(name, heard, presses, border(part), border(part + 1)));
}

/** Retrains the SVM on a user's own recordings. */
export async function learnStyle(
  recordings: readonly Recording[],
  {
    seed,
    signal,
    onProgress,
  }: { readonly seed: number; readonly signal?: AbortSignal; readonly onProgress?: OnProgress },
): Promise<LearntStyle> {
  if (recordings.length === 0) throw new InputError('there is no recording to learn from; tap along to a song first');
  const lessons: Lesson[] = [];
  for (const recording of recordings)
    lessons.push(...(await lessonsIn(recording, Math.ceil(FEWEST_FOLDS / recordings.length))));

  const random = new Random(seed);
  const options = { playsClearHits: false, signal };
  const learnt: number[] = [];
  for (const lesson of lessons) {
    learnt.push(await scoreLeftOut(lessons, lesson, options, random));
    onProgress?.(learnt.length / (lessons.length + 1));
  }
  const { model } = await fitPressModel(lessons, options, random);
  const shipped = (await loadPressModels()).studio;
  const meanOf = (score: (lesson: Lesson) => number): number => mean(lessons.map(score));
  return {
    model,
    scores: {
      learnt: mean(learnt),
      shipped: meanOf((lesson) => lesson.score(shipped)),
      random: meanOf((lesson) => lesson.scoreOfChance(random)),
    },
  };
}
