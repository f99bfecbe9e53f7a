import { basename, join, resolve } from 'node:path';
import { InputError } from '../../../shared/errors.ts';
import { packNameFor } from '../../../shared/training/packs.ts';
import { type Subject, subjectOf } from '../../../shared/training/subjects.ts';
import { packsFolder } from '../../files/pack-folders.ts';
import { modelsIn, readCard, requireModels } from '../../learning/model-store.ts';
import { loadChallengeModels } from '../challenge/models.ts';
import { loadEndlessModels } from '../endless/models.ts';
import { RoomModel } from '../maps/model.ts';
import { loadPlatformerModels } from '../platformer/models.ts';
import { loadStagePolicies } from '../rpg/models.ts';
import { loadPressModels } from '../runner/presses/model.ts';
import { copyPack, packModelsFor } from './packs.ts';

const LOADERS: Readonly<Record<Subject, (folder: string) => Promise<unknown>>> = {
  platformer: loadPlatformerModels,
  endless: loadEndlessModels,
  challenge: loadChallengeModels,
  maps: RoomModel.load,
  runner: loadPressModels,
  stage: loadStagePolicies,
};

/** Loads all that a folder of models holds, as generation would. Throws if any of it cannot be used. */
async function checkModels(folder: string): Promise<void> {
  requireModels(folder);
  const names = modelsIn(folder);
  for (const name of names) await readCard(join(folder, name));
  const subjects = new Set(names.flatMap((name) => subjectOf(name) ?? []));
  if (subjects.size === 0) throw new InputError(`${folder}: holds no model that Tilesong knows (${names.join(', ')})`);
  for (const subject of subjects) {
    const models = packModelsFor(subject, folder);
    if (models) await LOADERS[subject](models);
  }
}

/** Makes a folder of models one of the user's packs, once all of it has loaded. It never replaces another. */
export async function addPack(folder: string, dataFolder?: string): Promise<string> {
  await checkModels(folder);
  return copyPack(folder, packsFolder(dataFolder), packNameFor(basename(resolve(folder))));
}
