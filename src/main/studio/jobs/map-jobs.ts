import { InputError, isInputError } from '../../../shared/errors.ts';
import type { MapDocument } from '../../../shared/level/map-document.ts';
import { mapAlternatives } from '../../generators/maps/alternatives.ts';
import { generateRooms } from '../../generators/maps/generate.ts';
import { RoomModel } from '../../generators/maps/model.ts';
import type { JobHandler } from './handler.ts';
import { keptModels } from './kept-models.ts';

const modelFor = keptModels('maps', RoomModel.load);

/** A map keeps the names of its games even once the pack that made one is gone, and work that needs it then fails. */
async function withModel<Result>(
  map: MapDocument,
  context: { readonly pack?: string },
  work: (model: RoomModel) => Result,
): Promise<Result> {
  const model = await modelFor(context);
  try {
    return work(model);
  } catch (error) {
    const mixed = [map, ...map.rooms].flatMap(({ games = [] }) => games);
    const lost = mixed.find(({ game }) => !model.games.some(({ name }) => name === game));
    if (!lost || !isInputError(error)) throw error;
    throw new InputError(
      `The game "${lost.game}" is in a pack that is not in use. Choose or add that pack under Models, or take the game out of the mix.`,
    );
  }
}

export const listMapGames: JobHandler<'listMapGames'> = async (_, context) =>
  (await modelFor(context)).games.map(({ name, title }) => ({ name, title }));

export const makeRooms: JobHandler<'makeRooms'> = ({ map, ...request }, context) =>
  withModel(map, context, (model) => generateRooms(model, map, { ...request, onProgress: context.report }));

export const findMapAlternatives: JobHandler<'findMapAlternatives'> = ({ map, ...request }, context) =>
  withModel(map, context, (model) => {
    const found = [];
    for (const alternative of mapAlternatives(model, map, request)) {
      found.push(alternative);
      context.report(found.length / request.count, alternative);
    }
    return found;
  });
