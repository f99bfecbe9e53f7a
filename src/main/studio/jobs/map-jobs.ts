import { mapAlternatives } from '../../generators/maps/alternatives.ts';
import { generateRooms } from '../../generators/maps/generate.ts';
import { RoomModel } from '../../generators/maps/model.ts';
import type { JobHandler } from './handler.ts';

let loaded: RoomModel | undefined;

async function model(): Promise<RoomModel> {
  loaded ??= await RoomModel.load();
  return loaded;
}

export const listMapGames: JobHandler<'listMapGames'> = async () =>
  (await model()).games.map(({ name, title }) => ({ name, title }));

export const makeRooms: JobHandler<'makeRooms'> = async ({ map, ...request }, { report }) =>
  generateRooms(await model(), map, { ...request, onProgress: report });

export const findMapAlternatives: JobHandler<'findMapAlternatives'> = async ({ map, ...request }, { report }) => {
  const found = [];
  for (const alternative of mapAlternatives(await model(), map, request)) {
    found.push(alternative);
    report(found.length / request.count, alternative);
  }
  return found;
};
