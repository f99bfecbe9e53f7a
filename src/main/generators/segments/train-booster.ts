import { InputError } from '../../../shared/errors.ts';
import { mean, range, sum } from '../../../shared/numbers.ts';
import { deriveSeed, Random } from '../../../shared/random.ts';
import { platformerSample, type Sample } from '../../../shared/training/samples.ts';
import { valuesFor } from '../../../shared/training/settings.ts';
import { startBackend } from '../../learning/backend.ts';
import { type Example, type GanSettings, GanTrainer } from '../../learning/gan.ts';
import { creditOf, type ModelCard, modelFolder, roundedScores, saveModel } from '../../learning/model-store.ts';
import { disposeTrainer } from '../../learning/training.ts';
import { type TrainingOptions, trainByRecipe } from '../../learning/training-options.ts';
import { adoptBooster } from './adapt-booster.ts';
import { Booster } from './booster.ts';
import { createGan } from './booster-networks.ts';
import { cleaned } from './cleaning.ts';
import { ColumnAlphabet, latentOfDifficulty } from './column-alphabet.ts';
import { type Corpus, corpusFlags } from './corpus.ts';
import { countPatterns } from './fun.ts';
import { copyShare, diversityOf, flawsOf } from './measures.ts';
import { KnownPatterns } from './patterns.ts';
import { columnCount, rowsOf, type Strip, SYMBOLS, stripDifficulty, stripDistance } from './strip.ts';
import { trainingWindows } from './training-windows.ts';

export interface BoosterKind {
  readonly name: 'booster' | 'endless-booster';
  readonly description: string;
  readonly width: number;
  readonly latents: number;
  /** Tiles numbered this or higher are left out. */
  readonly tileCount: number;
  readonly usualSteps: number;
}

const GAN_SETTINGS = { latentNats: 12, adversarialWeight: 0.3 };
const DATA_SETTINGS = { walks: 400_000, columnKinds: 560 };
/** A small corpus has few windows to find. */
const WALKS_PER_COLUMN = 140;
/** A group of windows smaller than this is drawn less often, so that the booster does not learn it by heart. */
const AMPLE_GROUP = 300;
const WHOLE_GAME = { keepsRoofs: true, tileCount: SYMBOLS.length };
const SCORED_SEGMENTS = 300;
export const SAMPLE_DIFFICULTIES = [0.1, 0.3, 0.5];

const DEPARTURES = [
  "The generator's transposed convolutions slide along columns and are narrower. They lay out a plan, and a head then picks each whole column in the light of the four before it. Decoding each tile on its own, as the paper does, gave bare or broken segments in the time that a processor allows.",
  'The Wasserstein loss with clipping is replaced: a logistic critic scores each stretch and rewards the generator, beside a variational reconstruction loss, which also trains the encoder that edited segments need.',
  'The first latent is tied to the difficulty.',
  'Training windows are spliced from the levels and their mirror images, with enemies settled and added, so that every difficulty has examples that mix enemies, gaps and platforms. Those that need moving platforms or climbs above a jump are left out, and for the VGLC so are roofed ones.',
];

function examplesOf(
  groups: readonly Strip[][],
  alphabet: ColumnAlphabet,
  { credit }: Corpus,
): (random: Random) => Example {
  const lottery = groups.flatMap((strips, hazards) => {
    const examples = strips.flatMap((strip): Example[] => {
      const sequence = alphabet.spell(strip);
      return sequence ? [{ sequence, conditions: [latentOfDifficulty(stripDifficulty(strip))] }] : [];
    });
    // Songs ask mostly for the easier half of the range.
    const tickets = (hazards < groups.length / 2 ? 12 : 8) * Math.min(1, examples.length / AMPLE_GROUP);
    return range(Math.ceil(tickets)).map(() => examples);
  });
  if (lottery.length === 0) throw new InputError(`${credit}: no passable stretch has anything in it to learn from`);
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

export function difficultyCaption(asked: number, strip: Strip): string {
  return `Asked for ${asked.toFixed(2)}, got ${stripDifficulty(strip).toFixed(2)}`;
}

function samplesOf(booster: Booster, random: Random): Sample[] {
  const latents = SAMPLE_DIFFICULTIES.map((difficulty) =>
    random.uniforms(booster.latentSize, -1, 1).fill(latentOfDifficulty(difficulty), 0, 1),
  );
  return booster
    .decode(latents)
    .map((strip, index) => platformerSample(rowsOf(strip), difficultyCaption(SAMPLE_DIFFICULTIES[index], strip)));
}

export async function trainBooster(kind: BoosterKind, corpus: Corpus, options: TrainingOptions): Promise<ModelCard> {
  const backend = await startBackend();
  const random = new Random(deriveSeed(options.seed, kind.name));
  const patterns = KnownPatterns.of(corpus.levels);
  const walks = Math.min(DATA_SETTINGS.walks, WALKS_PER_COLUMN * sum(corpus.levels.map(columnCount)));
  // The shipped booster is meant to suit any song, and a user's to be true to their game.
  const style = corpus.isShipped ? undefined : countPatterns(...corpus.levels);
  const groups = trainingWindows(corpus.levels, patterns, { ...kind, walks, ...(style && WHOLE_GAME) }, random);
  const alphabet = ColumnAlphabet.commonest(groups.flat(), DATA_SETTINGS.columnKinds);
  const draw = examplesOf(groups, alphabet, corpus);
  const gan = createGan(kind.width, kind.latents, alphabet, random);
  const boosterNow = (): Booster =>
    new Booster({ ...gan.generator.networks, encoder: gan.encoder }, alphabet, patterns, style);
  const untrained = scoresOf(boosterNow(), corpus, options.seed);
  const { from } = options;
  const chosen: GanSettings = { ...valuesFor(kind.name, options.settings), ...GAN_SETTINGS };
  const trainer = new GanTrainer(gan, draw, chosen);
  try {
    if (from !== undefined) adoptBooster(gan, alphabet, await Booster.load(modelFolder(kind.name, from)));
    const settings = { ...chosen, ...DATA_SETTINGS, walks };
    const run = await trainByRecipe(
      trainer,
      {
        ...kind,
        learner: kind.name,
        settings,
        command: `${kind.name} ${corpusFlags(corpus, from)}`,
        from,
        dataKey: corpus.key,
        samples: (source) => samplesOf(boosterNow(), source),
      },
      options,
    );
    const booster = boosterNow();
    const scores = { onRandomLatents: scoresOf(booster, corpus, options.seed), untrained };
    const card = {
      ...run,
      description: kind.description,
      data: await creditOf(corpus.credit, kind.name, from),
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
