import library from 'random-forest';
import { mean, range } from '../../../../shared/numbers.ts';
import type { Random } from '../../../../shared/random.ts';
import { type Canvas, fingerprint } from '../canvas.ts';

export interface Classed {
  readonly canvas: Canvas;
  readonly answer: string;
}

export type Classifier = (canvases: readonly Canvas[]) => string[];

const FOLDS = 10;

/** Each cell is one feature, its kind: the library has no room for the paper's one-hot cells. */
export function fitForest(examples: readonly Classed[], trees: number, random: Random): Classifier {
  const seed = 1 + random.below(1_000_000);
  const forest = new library.RandomForestClassifier({ nEstimators: trees, maxDepth: 12, minSamplesLeaf: 2, seed });
  forest.train(
    examples.map(({ canvas }) => [...canvas]),
    examples.map(({ answer }) => answer),
  );
  return (canvases) => forest.predict(canvases.map((canvas) => [...canvas]));
}

/** Deals examples into folds with the copies of a segment together, so that none is tested on itself. */
export function foldsOf(examples: readonly Classed[], random: Random): number[] {
  const prints = examples.map(({ canvas }) => fingerprint(canvas));
  const folds = new Map(random.shuffled([...new Set(prints)]).map((print, index) => [print, index % FOLDS]));
  return prints.map((print) => folds.get(print) ?? 0);
}

export function crossValidate(examples: readonly Classed[], trees: number, random: Random): number {
  const folds = foldsOf(examples, random);
  const hits = range(FOLDS).flatMap((fold) => {
    const held = examples.filter((_, index) => folds[index] === fold);
    const classify = fitForest(
      examples.filter((_, index) => folds[index] !== fold),
      trees,
      random,
    );
    return classify(held.map(({ canvas }) => canvas)).map((answer, index) => Number(answer === held[index].answer));
  });
  return mean(hits);
}
