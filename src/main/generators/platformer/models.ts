import { SEGMENT_WIDTH } from '../../../shared/level/difficulty.ts';
import { modelFolder, requireAnyModel } from '../../learning/model-store.ts';
import { requireFit } from '../../learning/network-store.ts';
import { loadMakers, type Makers } from '../segments/makers.ts';
import { Designer, LATENT_SIZE, type Proposer } from './designer.ts';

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
  const { width, latentSize } = makers.booster;
  requireFit(modelFolder('booster', folder), width === SEGMENT_WIDTH && latentSize === LATENT_SIZE);
  return { ...makers, designer };
}
