import { range, roundTo } from '../../../shared/numbers.ts';
import { deriveSeed, Random } from '../../../shared/random.ts';
import { valuesFor } from '../../../shared/training/settings.ts';
import { startBackend } from '../../learning/backend.ts';
import { type ConditionalGanSettings, ConditionalGanTrainer, type Pair } from '../../learning/conditional-gan.ts';
import { randomPolicy } from '../../learning/decision-process.ts';
import { type ModelCard, saveModel } from '../../learning/model-store.ts';
import { disposeTrainer } from '../../learning/training.ts';
import { type TrainingOptions, trainByRecipe } from '../../learning/training-options.ts';
import { mirrored } from '../segments/cleaning.ts';
import type { Corpus } from '../segments/corpus.ts';
import { checkGan } from './gan-checks.ts';
import { LevelProcess } from './level-process.ts';
import { challengeModelName } from './parts.ts';
import { generatorInput, PatternGan, VECTOR_SIZE } from './pattern-gan.ts';
import { ENCODING_SIZE, PatternLibrary } from './pattern-library.ts';
import { traitsOf } from './pattern-traits.ts';
import { samplesOf } from './samples.ts';
import { ownSources } from './sources.ts';

const USUAL_STEPS = 5000;
const SETTINGS = { hidden: [96, 64], discriminatorHidden: [32], adversarialWeight: 0.5 };
const GRID_SIDE = 21;

const DEPARTURES = [
  'The networks are dense, and a reconstruction loss stands beside the adversarial one, so that it trains in a minute.',
  "The vector is not noise: in training its three values are the pattern's ranks by holes, by height and by contents. The generator then cannot ignore it, and a policy can steer by it.",
  'Matching compares one chance for each tile and cell, since the order of tile numbers means nothing.',
  "The sources' mirror images are added, in place of the thesis's four ways of cutting.",
];

/** Draws examples. Each vector is the pattern's ranks, with ties broken at random, and so is uniform over [-1, 1]. */
function examplesOf({ occurrences }: PatternLibrary): (random: Random) => Pair {
  const traits = occurrences.map(({ pattern }) => traitsOf(pattern.strip));
  const sorted = range(VECTOR_SIZE).map((axis) => Float64Array.from(traits, (trait) => trait[axis]).sort());
  const spans = traits.map((trait) =>
    trait.map((value, axis) => [sorted[axis].indexOf(value), sorted[axis].lastIndexOf(value) + 1]),
  );
  return (random) => {
    const index = random.below(occurrences.length);
    const { before, pattern } = occurrences[index];
    const vector = spans[index].map(([first, end]) => (2 * random.between(first, end)) / occurrences.length - 1);
    const wanted = new Float32Array(ENCODING_SIZE);
    for (const at of pattern.ones) wanted[at] = 1;
    return { given: generatorInput(before, vector), wanted };
  };
}

export async function trainPatternGan(corpus: Corpus | undefined, options: TrainingOptions): Promise<ModelCard> {
  const backend = await startBackend();
  const name = challengeModelName('cgan');
  const random = new Random(deriveSeed(options.seed, name));
  const { levels, credit, key } = corpus ?? (await ownSources(random));
  const library = new PatternLibrary([...levels, ...levels.map(mirrored)]);
  const { criticLearningRate, ...chosen } = valuesFor('challenge-cgan', options.settings);
  const settings: ConditionalGanSettings = { ...SETTINGS, ...chosen, discriminatorLearningRate: criticLearningRate };
  const trainer = new ConditionalGanTrainer(examplesOf(library), settings, random);
  try {
    const gan = new PatternGan(trainer.generator, library);
    const process = new LevelProcess(gan);
    const run = await trainByRecipe(
      trainer,
      {
        name,
        learner: 'challenge-cgan',
        usualSteps: USUAL_STEPS,
        settings: { ...settings },
        command: `challenge --part cgan${corpus ? ' --corpus DIR' : ''}`,
        dataKey: key,
        samples: (source) => samplesOf(process, randomPolicy(process, source), source),
      },
      options,
    );
    const checks = Object.entries(checkGan(gan, GRID_SIDE, random)).map(([check, value]) => [check, roundTo(value, 3)]);
    const card = {
      ...run,
      description: "Turns a vector into four columns that suit the twelve before, by section 6.4 of Nam's thesis.",
      data: credit,
      backend,
      departures: DEPARTURES,
      scores: { legalPatterns: library.patterns.length, ...Object.fromEntries(checks) },
    };
    await saveModel(options.output, { card, ...gan.pack() }, 16);
    return card;
  } finally {
    disposeTrainer(trainer);
  }
}
