import { guidelineOf, pathOf, type Timing } from '../../../shared/games/runner/flight.ts';
import { playThrough } from '../../../shared/games/runner/game.ts';
import { ELEMENT_KINDS } from '../../../shared/games/runner/level.ts';
import { DEFAULT_MIX } from '../../../shared/games/runner/mix.ts';
import type { Method } from '../../../shared/level/generated-level.ts';
import { mean, roundTo, sum } from '../../../shared/numbers.ts';
import { Random } from '../../../shared/random.ts';
import type { OnProgress } from '../../audio/pcm.ts';
import { generateRunner } from './generate.ts';
import { PlacementTask } from './placement/fitness.ts';
import { randomPlacement, thresholdFitness } from './placement/yardsticks.ts';
import type { NoteRange } from './presses/midi.ts';
import { loadPressModels } from './presses/model.ts';
import { hear } from './presses/pickers.ts';
import { readChartedSongs } from './training/charted-songs.ts';
import { type CrossValidation, crossValidate, lessonsOf } from './training/cross-validate.ts';

export interface PlacementScores {
  /** As a share of the fitness of the rule of height thresholds: the mean over songs, and the worst song's. */
  readonly fitness: number;
  readonly lowestFitness: number;
  /** The furthest that any kind's share strayed from the mix, before refinement. */
  readonly mixError: number;
  /** Over all songs, when playing exactly the presses and when never pressing. */
  readonly hitsOnGuideline: number;
  readonly hitsWithoutPressing: number;
}

export interface RunnerEvaluation {
  readonly presses: CrossValidation;
  readonly placement: Readonly<Record<Method, PlacementScores>> & { readonly random: { readonly fitness: number } };
}

function evaluatePlacement(songs: readonly Timing[], seed: number): RunnerEvaluation['placement'] {
  const tasks = songs.map((song) => new PlacementTask(guidelineOf(pathOf(song)), DEFAULT_MIX));
  const yardsticks = tasks.map(thresholdFitness);
  const scoresOf = (method: Method): PlacementScores => {
    const runs = songs.map((song) => generateRunner(song, { method, seed }));
    const ratios = runs.map(({ fitness }, index) => fitness / yardsticks[index]);
    const errors = runs.flatMap(({ evolvedMix }) =>
      ELEMENT_KINDS.map((kind) => Math.abs(evolvedMix[kind] - DEFAULT_MIX[kind])),
    );
    return {
      fitness: roundTo(mean(ratios), 3),
      lowestFitness: roundTo(Math.min(...ratios), 3),
      mixError: roundTo(Math.max(...errors), 3),
      hitsOnGuideline: sum(runs.map(({ level }) => playThrough(level).hits)),
      hitsWithoutPressing: sum(runs.map(({ level }) => playThrough(level, []).hits)),
    };
  };
  const random = new Random(seed);
  const chance = tasks.map((task, index) => task.fitness(randomPlacement(task, random)) / yardsticks[index]);
  return { studio: scoresOf('studio'), paper: scoresOf('paper'), random: { fitness: roundTo(mean(chance), 3) } };
}

/** Trains afresh for each song that it leaves out, and places elements on the shipped model's presses. */
export async function evaluateRunner(
  corpus: string,
  notes: NoteRange,
  seed: number,
  onProgress: OnProgress,
): Promise<RunnerEvaluation> {
  const songs = await readChartedSongs(corpus, notes, (done) => onProgress(0.25 * done));
  const presses = await crossValidate(lessonsOf(songs), {
    playsClearHits: true,
    seed,
    onProgress: (done) => onProgress(0.25 + 0.6 * done),
  });
  const { studio } = await loadPressModels();
  const timings = songs.map(({ levels, durationSeconds }) => ({
    durationSeconds,
    presses: hear(levels, 'studio').presses(studio),
  }));
  return { presses, placement: evaluatePlacement(timings, seed) };
}
