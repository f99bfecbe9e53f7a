import { modelFolder, requireAnyModel } from '../../learning/model-store.ts';
import { loadMakers, type Makers } from '../segments/makers.ts';
import { Designer, type Proposer } from './designer.ts';

export interface PlatformerModels<Picker extends Proposer = Proposer> extends Makers {
  readonly designer: Picker;
}

/** Loads the shipped models, or those of a folder made by `tilesong train`. */
export async function loadPlatformerModels(folder?: string): Promise<PlatformerModels<Designer>> {
  requireAnyModel(folder, ['booster', 'repairer', 'designer']);
  const [makers, designer] = await Promise.all([
    loadMakers('booster', folder),
    Designer.load(modelFolder('designer', folder)),
  ]);
  return { ...makers, designer };
}
