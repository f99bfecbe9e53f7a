import { InputError } from '../../../shared/errors.ts';
import { mean, range, sum } from '../../../shared/numbers.ts';
import { deriveSeed, Random } from '../../../shared/random.ts';
import { startBackend } from '../../learning/backend.ts';
import { type Example, type GanSettings, GanTrainer } from '../../learning/gan.ts';
import { type ModelCard, roundedScores, saveModel } from '../../learning/model-store.ts';
import { disposeTrainer } from '../../learning/training.ts';
import { type TrainingOptions, trainByRecipe } from '../../learning/training-options.ts';
import { Booster } from './booster.ts';
import { createGan } from './booster-networks.ts';
import { cleaned } from './cleaning.ts';
import { ColumnAlphabet, latentOfDifficulty } from './column-alphabet.ts';
import type { Corpus } from './corpus.ts';
import { copyShare, diversityOf, flawsOf } from './measures.ts';
import { KnownPatterns } from './patterns.ts';
import { columnCount, type Strip, stripDifficulty, stripDistance } from './strip.ts';
import { trainingWindows } from './training-windows.ts';

export interface BoosterKind {
  readonly name: string;
  readonly description: string;
  readonly width: number;
  readonly latents: number;
  /** Tiles numbered this or higher are left out. */
  readonly tileCount: number;
  readonly usualSteps: number;
}

const GAN_SETTINGS: GanSettings = {
  batchSize: 32,
  learningRate: 3e-3,
  criticLearningRate: 2e-3,
  warmUp: 0.8,
  latentNats: 12,
  adversarialWeight: 0.3,
};
const DATA_SETTINGS = { walks: 400_000, columnKinds: 560 };
/** A small corpus has few windows to find. */
const WALKS_PER_COLUMN = 140;
/** A group of windows smaller than this is drawn less often, so that the booster does not learn it by heart. */
const AMPLE_GROUP = 300;
const SCORED_SEGMENTS = 300;

const DEPARTURES = [
  "The generator's transposed convolutions slide along columns and are narrower. They lay out a plan, and a head then picks each whole column in the light of the four before it. Decoding each tile on its own, as the paper does, gave bare or broken segments in the time that a processor allows.",
  'The Wasserstein loss with clipping is replaced: a logistic critic scores each stretch and rewards the generator, beside a variational reconstruction loss, which also trains the encoder that edited segments need.',
  'The first latent is tied to the difficulty.',
  'Training windows are spliced from the levels and their mirror images, with enemies settled and added, so that every difficulty has examples that mix enemies, gaps and platforms. Those that need moving platforms or climbs above a jump are left out, and so are roofed ones if most of the corpus is open air.',
];

function examplesOf(groups: readonly Strip[][], alphabet: ColumnAlphabet): (random: Random) => Example {
  const lottery = groups.flatMap((strips, hazards) => {
    const examples = strips.flatMap((strip): Example[] => {
      const sequence = alphabet.spell(strip);
      return sequence ? [{ sequence, conditions: [latentOfDifficulty(stripDifficulty(strip))] }] : [];
    });
    // Songs ask mostly for the easier half of the range.
    const tickets = (hazards < groups.length / 2 ? 12 : 8) * Math.min(1, examples.length / AMPLE_GROUP);
    return range(Math.ceil(tickets)).map(() => examples);
  });
  if (lottery.length === 0)
    throw new InputError('the levels hold no passable stretch with anything in it to learn from');
  return (random) => random.pick(random.pick(lottery));
}

function scoresOf(booster: Booster, corpus: Corpus, seed: number): Record<string, number> {
  const random = new Random(deriveSeed(seed, 'scores'));
  const latents = range(SCORED_SEGMENTS).map(() => random.uniforms(booster.latentSize, -1, 1));
  const strips = booster.decode(latents);
  const { oddSpots, floatingEnemies, halfPipes } = flawsOf(strips, booster.patterns);
  const scores = {
    oddSpots,
    floatingEnemies,
    halfPipesPerSegment: halfPipes / strips.length,
    tilesChangedByCleaning: mean(strips.map((strip) => stripDistance(strip, cleaned(strip)) / strip.length)),
    difficultyError: mean(strips.map((strip, index) => Math.abs(stripDifficulty(strip) - (latents[index][0] + 1) / 2))),
    diversity: diversityOf(strips),
    copies: copyShare(strips, corpus.levels),
  };
  return roundedScores(scores);
}

/** Trains a booster from nothing and saves it. */
export async function trainBooster(kind: BoosterKind, corpus: Corpus, options: TrainingOptions): Promise<ModelCard> {
  const backend = await startBackend();
  const random = new Random(deriveSeed(options.seed, kind.name));
  const patterns = KnownPatterns.of(corpus.levels);
  const walks = Math.min(DATA_SETTINGS.walks, WALKS_PER_COLUMN * sum(corpus.levels.map(columnCount)));
  const groups = trainingWindows(corpus.levels, patterns, { ...kind, walks }, random);
  const alphabet = ColumnAlphabet.commonest(groups.flat(), DATA_SETTINGS.columnKinds);
  const draw = examplesOf(groups, alphabet);
  const gan = createGan(kind.width, kind.latents, alphabet, random);
  const boosterNow = (): Booster =>
    new Booster({ ...gan.generator.networks, encoder: gan.encoder }, alphabet, patterns);
  const untrained = scoresOf(boosterNow(), corpus, options.seed);
  const trainer = new GanTrainer(gan, draw, GAN_SETTINGS);
  try {
    const settings = { ...GAN_SETTINGS, ...DATA_SETTINGS, walks };
    const run = await trainByRecipe(
      trainer,
      { ...kind, settings, flags: '--corpus DIR', dataKey: corpus.key },
      options,
    );
    const booster = boosterNow();
    const scores = { onRandomLatents: scoresOf(booster, corpus, options.seed), untrained };
    const card = {
      ...run,
      description: kind.description,
      data: corpus.credit,
      backend,
      departures: DEPARTURES,
      scores,
    };
    await saveModel(options.output, { card, ...booster.pack() }, 16);
    return card;
  } finally {
    disposeTrainer(trainer);
  }
}
