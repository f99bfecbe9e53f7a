import { InputError } from '../../../../shared/errors.ts';
import { deriveSeed, Random } from '../../../../shared/random.ts';
import { disposeTrainer, runTraining } from '../../../learning/training.ts';
import {
  type CorpusFolders,
  hasPublishedGame,
  PUBLISHED_GAMES,
  type PublishedGame,
  readPublishedGame,
} from '../corpus/published-games.ts';
import type { GameCorpus } from '../corpus/segments.ts';
import { RoomModel } from '../model.ts';
import { freshTrainer, untrainedModel } from '../training/train.ts';
import { mapFigures } from './map-figures.ts';
import { densityOf, spreadOf, symmetryOf } from './measures.ts';
import { blendFigures, type Effort, gameFigures } from './paper-tables.ts';
import { PUBLISHED_BLENDS, PUBLISHED_CORPUS, PUBLISHED_GAME_FIGURES, PUBLISHED_ZELDA_SIZES } from './published.ts';

export interface EvaluationRequest extends CorpusFolders {
  readonly models?: string;
  readonly seed: number;
  readonly samples: number;
  readonly trees: number;
  /** How many maps of each game and blend; 0 leaves that table out. */
  readonly maps: number;
  /** Training steps for each latent size on Zelda; 0 leaves that table out. */
  readonly sizeSteps: number;
  readonly onProgress?: (what: string) => void;
}

function corpusFigures(name: PublishedGame, { segments, agreement }: GameCorpus) {
  return {
    segments: segments.length,
    density: spreadOf(segments.map(({ rows }) => densityOf(rows, name))),
    symmetry: spreadOf(segments.map(({ rows }) => symmetryOf(rows))),
    labelAgreement: agreement === undefined ? null : 100 * agreement,
    published: PUBLISHED_CORPUS[name],
  };
}

/** Trains a model of Zelda alone at each of the paper's latent sizes. */
async function sizeFigures(zelda: GameCorpus, { seed, sizeSteps, onProgress }: EvaluationRequest, effort: Effort) {
  const figures = [];
  for (const published of PUBLISHED_ZELDA_SIZES) {
    onProgress?.(`latent size ${published.latents}`);
    const model = untrainedModel([zelda], published.latents, effort.random);
    const trainer = freshTrainer(model, [zelda], seed);
    await runTraining(trainer, { seed, steps: sizeSteps, minutes: Infinity });
    figures.push({ latents: published.latents, ...gameFigures(model, 'zelda', zelda, effort), published });
    disposeTrainer(trainer);
  }
  return figures;
}

/** The paper's tables for the games that both the folders and the model have, and the checks that it lacks. */
export async function evaluateCvae(request: EvaluationRequest) {
  const { seed, samples, trees, maps, onProgress } = request;
  const model = await RoomModel.load(request.models);
  const names = PUBLISHED_GAMES.filter((name) => hasPublishedGame(name, request) && model.patterns.has(name));
  if (names.length === 0)
    throw new InputError(`${request.corpus}: holds none of the paper's games; give a clone of the VGLC`);
  const corpora = new Map(
    await Promise.all(names.map(async (name) => [name, await readPublishedGame(name, request)] as const)),
  );
  const starting = (what: string): Effort => {
    onProgress?.(what);
    return { samples, trees, random: new Random(deriveSeed(seed, what)) };
  };
  const blends = PUBLISHED_BLENDS.filter(({ games }) => games.every((game) => corpora.has(game)));
  const mixes = [...model.games.map(({ name }) => [name]), ...blends.map(({ games }) => games)];
  const zelda = corpora.get('zelda');
  return {
    latents: model.cvae.latents,
    skipped: PUBLISHED_GAMES.filter((name) => !corpora.has(name)),
    games: [...corpora].map(([game, corpus]) => ({
      game,
      corpus: corpusFigures(game, corpus),
      ...gameFigures(model, game, corpus, starting(game)),
      published: PUBLISHED_GAME_FIGURES[game],
    })),
    blends: blends.map(({ games, shares }) => ({
      games,
      ...blendFigures(
        model,
        games.flatMap((game) => corpora.get(game) ?? []),
        starting(games.join(' + ')),
      ),
      published: shares,
    })),
    maps: (maps > 0 ? mixes : []).map((games) => {
      onProgress?.(`maps of ${games.join(' + ')}`);
      return {
        games,
        studio: mapFigures(model, games, 'studio', maps, seed),
        paper: mapFigures(model, games, 'paper', maps, seed),
      };
    }),
    latentSizes: zelda && request.sizeSteps > 0 ? await sizeFigures(zelda, request, starting('latent sizes')) : [],
  };
}

export type CvaeEvaluation = Awaited<ReturnType<typeof evaluateCvae>>;
