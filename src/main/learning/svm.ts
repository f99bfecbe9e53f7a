import { createRequire } from 'node:module';
import { mean, standardDeviation } from '../../shared/numbers.ts';

/** A hyperplane: its score is positive on the side of the positive examples. */
export interface LinearModel {
  readonly weights: readonly number[];
  readonly bias: number;
}

export interface Example {
  readonly features: readonly number[];
  readonly isPositive: boolean;
}

interface LibSvm {
  train(samples: readonly (readonly number[])[], labels: readonly number[]): void;
  getSVIndices(): number[];
  serializeModel(): string;
  free(): void;
}
type LibSvmClass = new (options: Readonly<Record<string, unknown>>) => LibSvm;

const LINEAR_KERNEL = '0';
const CACHE_MEGABYTES = 64;

/** The asm.js build, because the WASM one tries to fetch its file and complains. */
function loadLibSvm(): LibSvmClass {
  const before = process.listeners('unhandledRejection');
  const library: LibSvmClass = createRequire(import.meta.url)('libsvm-js/asm.js');
  // It adds a listener that would end the whole process without a word.
  for (const listener of process.listeners('unhandledRejection')) {
    if (!before.includes(listener)) process.off('unhandledRejection', listener);
  }
  return library;
}

export function scoreOf({ weights, bias }: LinearModel, features: readonly number[]): number {
  return weights.reduce((total, weight, index) => total + weight * features[index], bias);
}

/** Sums the support vectors into one hyperplane. LIBSVM gives their coefficients only in its text format. */
function hyperplaneOf(svm: LibSvm, samples: readonly (readonly number[])[]): LinearModel {
  const [header, vectors] = svm.serializeModel().split('\nSV\n');
  const field = (name: string): number => Number(new RegExp(`^${name} (\\S+)`, 'm').exec(header)?.[1]);
  const sign = field('label');
  const coefficients = vectors.split('\n').map((line) => Number.parseFloat(line));
  const support = svm.getSVIndices();
  const weights = samples[0].map(
    (_, feature) =>
      sign * support.reduce((total, sample, rank) => total + coefficients[rank] * samples[sample][feature], 0),
  );
  return { weights, bias: -sign * field('rho') };
}

/** Trains a linear SVM with LIBSVM, on standardised features and with both classes weighing the same. */
export function trainLinearSvm(examples: readonly Example[], cost: number): LinearModel {
  const positives = examples.filter(({ isPositive }) => isPositive).length;
  if (positives === 0 || positives === examples.length) {
    // With one class there is nothing to separate.
    return { weights: examples[0].features.map(() => 0), bias: positives === 0 ? -1 : 1 };
  }
  const columns = examples[0].features.map((_, index) => examples.map(({ features }) => features[index]));
  const centres = columns.map(mean);
  const scales = columns.map((column) => standardDeviation(column) || 1);
  const samples = examples.map(({ features }) =>
    features.map((value, index) => (value - centres[index]) / scales[index]),
  );

  const weight = { 1: (examples.length - positives) / positives };
  const svm = new (loadLibSvm())({ kernel: LINEAR_KERNEL, cost, weight, cacheSize: CACHE_MEGABYTES, quiet: true });
  try {
    svm.train(
      samples,
      examples.map(({ isPositive }) => (isPositive ? 1 : -1)),
    );
    const { weights, bias } = hyperplaneOf(svm, samples);
    const unscaled = weights.map((value, index) => value / scales[index]);
    return { weights: unscaled, bias: bias - scoreOf({ weights: unscaled, bias: 0 }, centres) };
  } finally {
    svm.free();
  }
}
