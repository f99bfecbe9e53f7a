import { modelFolder, requireAnyModel } from '../../learning/model-store.ts';
import { Booster } from '../segments/booster.ts';
import { loadRepairer, type Repairer } from '../segments/repairer.ts';
import { Designer, type Proposer } from './designer.ts';

export interface PlatformerModels<Picker extends Proposer = Proposer> {
  readonly booster: Booster;
  readonly repairer: Repairer;
  readonly designer: Picker;
}

/** Loads the shipped models, or those of a folder made by `tilesong train`. */
export async function loadPlatformerModels(folder?: string): Promise<PlatformerModels<Designer>> {
  requireAnyModel(folder, ['booster', 'repairer', 'designer']);
  const [booster, repairer, designer] = await Promise.all([
    Booster.load(modelFolder('booster', folder)),
    loadRepairer(folder),
    Designer.load(modelFolder('designer', folder)),
  ]);
  return { booster, repairer, designer };
}
