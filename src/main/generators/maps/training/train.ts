import { InputError } from '../../../../shared/errors.ts';
import { countSymbols } from '../../../../shared/formats/level-text/recognise-game.ts';
import { tileSetOf } from '../../../../shared/level/tile-sets.ts';
import { mean, range, roundTo } from '../../../../shared/numbers.ts';
import { deriveSeed, Random } from '../../../../shared/random.ts';
import type { Sample } from '../../../../shared/training/samples.ts';
import { valuesFor } from '../../../../shared/training/settings.ts';
import { startBackend } from '../../../learning/backend.ts';
import { Cvae, type CvaeSettings, CvaeTrainer, type Labelled } from '../../../learning/cvae.ts';
import { hasModel, type ModelCard, saveModel } from '../../../learning/model-store.ts';
import { packNetworks } from '../../../learning/network-store.ts';
import { disposeTrainer } from '../../../learning/training.ts';
import { type TrainingOptions, trainByRecipe } from '../../../learning/training-options.ts';
import { CELLS, canvasOf, fingerprint, KINDS, mirrored, patternsOf, TALL, withHeight } from '../canvas.ts';
import type { GameCorpus } from '../corpus/segments.ts';
import { speller } from '../evaluation/samples.ts';
import { GAME_SLOTS, LABEL_SIZE, type LearntGame, MODEL_NAME, RoomModel } from '../model.ts';
import { dataOf, eitherData, type Lessons, lessonsOf, SPLICES } from './data.ts';
import { priorOf, rehearsalOf } from './prior.ts';

export const SHAPE = { latents: 16, encoder: [128, 128], decoder: [256, 320] };
const USUAL_STEPS = { fresh: 32_000, added: 4000 };
/** While a game is added, rooms that the model drew beforehand keep it from forgetting the others. */
const REHEARSAL = { share: 0.6, rateScale: 0.5 };
const SCORED_ROOMS = 200;
const SAMPLED_ROOMS = 5;

const DEPARTURES = [
  'One model serves every game and blend, where the paper trains nine. It sees ten kinds of tile that the games share, and each game spells them in its own symbols.',
  "The layers are narrower, each cell has a softmax in place of sigmoids, and the learning rate follows a cosine over some hundreds of epochs, not the paper's 10,000.",
  'Draws from the normal prior are also pulled towards the nearest of up to 12 rooms that have their label, more often for games with finer detail. Without that, a run this short leaves most of the prior unused and deaf to labels.',
  'Duplicate segments count once. Mirror images and splices of two rooms are added, which bring labels that a game lacks.',
  'Beside the standard normal prior, which the paper method samples, it holds a mixture prior fitted after training on the splices alone. The studio method samples that, since much of the normal one decodes to noise.',
  'Rooms of 11 rows are stretched to 15 for the model, and shrunk again afterwards.',
];

function learntGame({ game, segments, leftOut }: GameCorpus): LearntGame {
  const tileSet = tileSetOf({ game: game.tileSet, legend: game.legend });
  const rooms = segments.map(({ rows }) => rows);
  const canvases = [...rooms, ...leftOut].map((rows) => canvasOf(rows, tileSet)).flatMap((one) => [one, mirrored(one)]);
  return {
    ...game,
    counts: Object.fromEntries(countSymbols(rooms.flat())),
    labels: [...new Set(segments.map(({ open }) => open))].sort(),
    patterns: [...new Set(canvases.flatMap((canvas) => patternsOf(withHeight(canvas, TALL))))].sort((a, b) => a - b),
    fingerprints: [...new Set(canvases.map(fingerprint))].sort(),
    prior: [],
  };
}

function drawnRooms(model: RoomModel, game: LearntGame, count: number, random: Random): Labelled[] {
  const labels = range(count).map(() => model.label({ [game.name]: 1 }, random.pick(game.labels)));
  const latents = labels.map(() => random.normals(model.cvae.latents));
  return model.draw(latents, labels).map((cells, index) => ({ cells, label: labels[index] }));
}

function scoresOf(model: RoomModel, seed: number): Record<string, Record<string, number>> {
  const scores = model.games.map((game) => {
    const rooms = drawnRooms(model, game, SCORED_ROOMS, new Random(deriveSeed(seed, 'scores')));
    const known = model.patterns.get(game.name);
    const oddSpots = mean(rooms.flatMap(({ cells }) => patternsOf(cells).map((each) => Number(!known?.has(each)))));
    const copies = mean(rooms.map(({ cells }) => Number(model.fingerprints.has(fingerprint(cells)))));
    return [game.name, { oddSpots: roundTo(oddSpots, 4), copies }];
  });
  return Object.fromEntries(scores);
}

export function untrainedModel(corpora: readonly GameCorpus[], latents: number, random: Random): RoomModel {
  const shape = { ...SHAPE, latents, cells: CELLS, classes: KINDS, labels: LABEL_SIZE };
  return new RoomModel(Cvae.create(shape, random), corpora.map(learntGame));
}

export function freshTrainer(model: RoomModel, corpora: readonly GameCorpus[], seed: number): CvaeTrainer {
  return new CvaeTrainer(model.cvae, dataOf(model, lessonsOf(corpora, seed)), valuesFor('maps'));
}

interface Run {
  readonly model: RoomModel;
  readonly trainer: CvaeTrainer;
  readonly lessons: Lessons;
  /** The games that it is being taught, as against those that it only rehearses. */
  readonly taught: readonly string[];
  readonly usualSteps: number;
  readonly settings: CvaeSettings;
  readonly command: string;
  readonly from?: string;
  readonly data: string;
}

function samplesOf(model: RoomModel, names: readonly string[], random: Random): Sample[] {
  return range(SAMPLED_ROOMS).map((index) => {
    const game = model.game(names[index % names.length]);
    const [{ cells }] = drawnRooms(model, game, 1, random);
    const rows = speller(model, game.name, random)(withHeight(cells, game.roomRows));
    return { type: 'tiles', game: game.tileSet, legend: game.legend, rows, caption: game.title };
  });
}

async function trainAndSave(
  { model, trainer, lessons, taught, data, ...recipe }: Run,
  options: TrainingOptions,
): Promise<ModelCard> {
  try {
    const beforeTraining = scoresOf(model, options.seed);
    const settings = { ...SHAPE, latents: model.cvae.latents, ...recipe.settings, splices: SPLICES };
    const dataKey = deriveSeed(0, ...model.fingerprints);
    const samples = (random: Random): Sample[] => samplesOf(model, taught, random);
    const run = await trainByRecipe(
      trainer,
      { ...recipe, name: MODEL_NAME, learner: 'maps', settings, dataKey, samples },
      options,
    );
    const card = {
      ...run,
      description: `A conditional VAE that draws rooms of ${model.games.map(({ title }) => title).join(', ')}.`,
      data,
      backend: await startBackend(),
      departures: DEPARTURES,
      scores: { onRandomLatents: scoresOf(model, options.seed), beforeTraining },
    };
    const games = model.games.map((game) => ({
      ...game,
      prior: priorOf(model, game, lessons.get(game.name)?.splices ?? []),
    }));
    await saveModel(options.output, { card, ...packNetworks(model.cvae.networks, games) }, 8);
    return card;
  } finally {
    disposeTrainer(trainer);
  }
}

/** Trains a model of these games from nothing, and saves it. */
export async function trainMaps(
  corpora: readonly GameCorpus[],
  { latents, flags }: { readonly latents: number; readonly flags: string },
  options: TrainingOptions,
): Promise<ModelCard> {
  await startBackend();
  const random = new Random(deriveSeed(options.seed, MODEL_NAME));
  const model = untrainedModel(corpora, latents, random);
  const data = corpora.map(({ credit }) => credit).join('; ');
  const lessons = lessonsOf(corpora, options.seed);
  const settings = valuesFor('maps', options.settings);
  const trainer = new CvaeTrainer(model.cvae, dataOf(model, lessons), settings);
  const run = { model, trainer, lessons, taught: [...lessons.keys()], settings, data, command: `maps ${flags}` };
  return trainAndSave({ ...run, usualSteps: USUAL_STEPS.fresh }, options);
}

/** Teaches the model to adapt one more game, in place of any of the same name. Without one, it learns that game alone. */
export async function trainOwnGame(corpus: GameCorpus, options: TrainingOptions): Promise<ModelCard> {
  const { from } = options;
  const flags = `--corpus DIR --game ${corpus.game.name}`;
  if (from === undefined)
    return trainMaps([corpus], { latents: SHAPE.latents, flags: `${flags} --from nothing` }, options);
  const base = await RoomModel.load(hasModel(from, MODEL_NAME) ? from : undefined);
  const others = base.games.filter(({ name }) => name !== corpus.game.name);
  if (others.length === GAME_SLOTS) throw new InputError(`${from}: the model holds ${GAME_SLOTS} games already`);
  const slot = base.games.findIndex(({ name }) => name === corpus.game.name);
  const model = new RoomModel(base.cvae, others.toSpliced(slot < 0 ? others.length : slot, 0, learntGame(corpus)));
  const rehearsed = new Map(others.map((game) => [game.name, rehearsalOf(model, game)]));
  const taught = lessonsOf([corpus], options.seed);
  const [old, own] = [rehearsed, taught].map((lessons) => dataOf(model, lessons));
  const draw = eitherData(old, own, others.length > 0 ? REHEARSAL.share : 0);
  const chosen = valuesFor('maps', options.settings);
  const settings = { ...chosen, learningRate: REHEARSAL.rateScale * chosen.learningRate, klWarmUp: 0 };
  const trainer = new CvaeTrainer(model.cvae, draw, settings);
  const data = `${corpus.credit}, added to a model of ${base.games.map(({ title }) => title).join(', ')}`;
  const lessons = new Map([...rehearsed, ...taught]);
  const run = { model, trainer, lessons, taught: [...taught.keys()], settings, data, command: `maps ${flags}`, from };
  return trainAndSave({ ...run, usualSteps: USUAL_STEPS.added }, options);
}
