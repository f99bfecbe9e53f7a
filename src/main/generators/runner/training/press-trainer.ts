import { FEATURE_COUNT } from '../../../../shared/games/runner/document.ts';
import { METHODS, type Method } from '../../../../shared/level/generated-level.ts';
import { range, roundTo } from '../../../../shared/numbers.ts';
import { Random } from '../../../../shared/random.ts';
import { plainState } from '../../../learning/plain-state.ts';
import type { Metrics, Trainer } from '../../../learning/training.ts';
import type { PressModel } from '../presses/pickers.ts';
import { type CrossValidation, type Lessons, scoresLeavingOut, summaryOf } from './cross-validate.ts';
import { type FitOptions, fitPressModel } from './fit.ts';

const SCORES = ['studio', 'paper', 'random'] as const;
/** After a model's weights come its bias, its threshold and its cost. */
const MODEL_SIZE = FEATURE_COUNT + 3;

/** Its first step fits both methods' SVMs on all the songs. Each later one leaves a song out, to score them. */
export class PressTrainer implements Trainer {
  readonly parts: Trainer['parts'];
  readonly steps: number;
  private readonly state: Record<Method | 'scores' | 'clock', Float32Array>;

  constructor(
    private readonly lessons: Lessons,
    private readonly options: FitOptions & { readonly seed: number },
  ) {
    this.steps = 1 + lessons.studio.length;
    this.state = {
      studio: new Float32Array(MODEL_SIZE),
      paper: new Float32Array(MODEL_SIZE),
      scores: new Float32Array(lessons.studio.length * SCORES.length),
      clock: new Float32Array(1),
    };
    this.parts = { state: plainState(this.state) };
  }

  async step(): Promise<Metrics> {
    const leftOut = this.state.clock[0] - 1;
    const metrics = leftOut < 0 ? await this.fit() : await this.score(leftOut);
    this.state.clock[0]++;
    return metrics;
  }

  fitted(method: Method): { readonly model: PressModel; readonly cost: number } {
    const values = this.state[method];
    const [bias, threshold, cost] = Array.from(values.subarray(FEATURE_COUNT), (value) => roundTo(value, 6));
    const { playsClearHits } = this.options;
    return { model: { weights: [...values.subarray(0, FEATURE_COUNT)], bias, threshold, playsClearHits }, cost };
  }

  get scores(): CrossValidation {
    const songs = range(this.state.clock[0] - 1).map((index) => {
      const [studio, paper, random] = SCORES.map((_, at) => roundTo(this.state.scores[index * SCORES.length + at], 3));
      return { name: this.lessons.studio[index].name, studio, paper, random };
    });
    return summaryOf(songs);
  }

  private async fit(): Promise<Metrics> {
    for (const method of METHODS) {
      const { model, cost } = await fitPressModel(this.lessons[method], this.options, new Random(this.options.seed));
      this.state[method].set([...Array.from(model.weights), model.bias, model.threshold, cost]);
    }
    return {};
  }

  private async score(leftOut: number): Promise<Metrics> {
    const scores = await scoresLeavingOut(this.lessons, leftOut, this.options);
    this.state.scores.set(
      SCORES.map((name) => scores[name]),
      leftOut * SCORES.length,
    );
    return { pressScore: scores.studio, paperPressScore: scores.paper };
  }
}
