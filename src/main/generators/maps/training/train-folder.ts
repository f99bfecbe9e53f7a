import type { ModelCard } from '../../../learning/model-store.ts';
import type { TrainingOptions } from '../../../learning/training-options.ts';
import { readOwnGame } from '../corpus/own-game.ts';
import { type CorpusFolders, hasPublishedGame, PUBLISHED_GAMES, readPublishedGame } from '../corpus/published-games.ts';
import { addGame, SHAPE, trainMaps } from './train.ts';

export interface MapTraining extends CorpusFolders {
  /** More folders of levels, each with its legend, to learn beside the VGLC's games. */
  readonly also?: readonly string[];
  readonly latents?: number;
  /** The rest are for a plain folder of levels. */
  readonly legend?: string;
  readonly game?: string;
  readonly overhead?: boolean;
  readonly jump?: number;
  readonly models?: string;
}

/** A clone of the VGLC trains the whole model anew. Any other folder is a game to add to the model that there is. */
export async function trainFromFolder(request: MapTraining, options: TrainingOptions): Promise<ModelCard> {
  const { corpus, also = [], latents = SHAPE.latents, models } = request;
  const { onNote } = options;
  const present = PUBLISHED_GAMES.filter((name) => hasPublishedGame(name, request));
  if (present.every((name) => name === 'metroid')) {
    const own = await readOwnGame({ ...request, folder: corpus, name: request.game, onNote });
    onNote?.(`Learning "${own.game.name}" from ${own.segments.length} rooms.`);
    return addGame(own, { models, flags: `--corpus DIR --game ${own.game.name}` }, options);
  }
  for (const name of PUBLISHED_GAMES.filter((each) => !present.includes(each))) {
    onNote?.(`Skipped ${name}: ${name === 'metroid' ? 'give its maps with --metroid' : `it is not in ${corpus}`}.`);
  }
  const corpora = await Promise.all([
    ...present.map((name) => readPublishedGame(name, request)),
    ...also.map((folder) => readOwnGame({ folder, onNote })),
  ]);
  const flags = [
    '--corpus DIR',
    request.metroid && '--metroid DIR',
    request.labels && '--labels DIR',
    ...also.map(() => '--also DIR'),
    latents !== SHAPE.latents && `--latents ${latents}`,
  ];
  return trainMaps(corpora, { latents, flags: flags.filter(Boolean).join(' ') }, options);
}
