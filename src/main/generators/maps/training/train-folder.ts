import type { TileRoles } from '../../../../shared/training/found-levels.ts';
import { readLevelFolder } from '../../../files/level-folder.ts';
import type { ModelCard } from '../../../learning/model-store.ts';
import type { TrainingOptions } from '../../../learning/training-options.ts';
import { type OwnGame, ownGameOf } from '../corpus/own-game.ts';
import { type CorpusFolders, hasPublishedGame, PUBLISHED_GAMES, readPublishedGame } from '../corpus/published-games.ts';
import type { GameCorpus } from '../corpus/segments.ts';
import { SHAPE, trainMaps, trainOwnGame } from './train.ts';

export interface MapTraining extends CorpusFolders {
  /** More folders of levels, each with its legend, to learn beside the VGLC's games. */
  readonly also?: readonly string[];
  readonly latents?: number;
  /** The rest are for a plain folder of levels. */
  readonly legend?: string;
  readonly tile?: TileRoles;
  readonly game?: string;
  readonly overhead?: boolean;
  readonly jump?: number;
}

export function holdsPublishedGames(folders: CorpusFolders): boolean {
  return PUBLISHED_GAMES.some((name) => name !== 'metroid' && hasPublishedGame(name, folders));
}

async function readOwnGame(
  folder: string,
  { legend, ...chosen }: OwnGame & { readonly legend?: string },
  { onNote }: TrainingOptions,
): Promise<GameCorpus> {
  const own = ownGameOf(await readLevelFolder(folder, { legend: legend ?? true }), chosen);
  for (const cause of own.skipped) onNote?.(`Left out ${cause}`);
  return own;
}

/** A clone of the VGLC trains the whole model anew. Any other folder is one game. */
export async function trainFromFolder(request: MapTraining, options: TrainingOptions): Promise<ModelCard> {
  const { corpus, also = [], latents = SHAPE.latents } = request;
  const { onNote } = options;
  if (!holdsPublishedGames(request)) {
    const own = await readOwnGame(corpus, { ...request, name: request.game, roles: request.tile }, options);
    onNote?.(`Learning "${own.game.name}" from ${own.segments.length} rooms.`);
    return trainOwnGame(own, options);
  }
  const present = PUBLISHED_GAMES.filter((name) => hasPublishedGame(name, request));
  for (const name of PUBLISHED_GAMES.filter((each) => !present.includes(each))) {
    onNote?.(`Skipped ${name}: ${name === 'metroid' ? 'give its maps with --metroid' : `it is not in ${corpus}`}.`);
  }
  if (request.labels === undefined) {
    onNote?.("Skipped the authors' direction labels: give them with --labels. Open sides come from the tiles instead.");
  }
  const corpora = await Promise.all([
    ...present.map((name) => readPublishedGame(name, request)),
    ...also.map((folder) => readOwnGame(folder, {}, options)),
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
