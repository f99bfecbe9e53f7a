import { mapAlternatives } from '../../generators/maps/alternatives.ts';
import { generateRooms } from '../../generators/maps/generate.ts';
import { RoomModel } from '../../generators/maps/model.ts';
import type { JobHandler } from './handler.ts';
import { keptModels } from './kept-models.ts';

const modelFor = keptModels('maps', RoomModel.load);

export const listMapGames: JobHandler<'listMapGames'> = async (_, context) =>
  (await modelFor(context)).games.map(({ name, title }) => ({ name, title }));

export const makeRooms: JobHandler<'makeRooms'> = async ({ map, ...request }, context) =>
  generateRooms(await modelFor(context), map, { ...request, onProgress: context.report });

export const findMapAlternatives: JobHandler<'findMapAlternatives'> = async ({ map, ...request }, context) => {
  const found = [];
  for (const alternative of mapAlternatives(await modelFor(context), map, request)) {
    found.push(alternative);
    context.report(found.length / request.count, alternative);
  }
  return found;
};
