import { modelFolder } from '../../learning/model-store.ts';
import { Booster } from './booster.ts';
import { loadRepairer, type Repairer } from './repairer.ts';

/** The two models that turn a designer's latent into a segment. */
export interface Makers {
  readonly booster: Booster;
  readonly repairer: Repairer;
}

/** Each comes from the folder of models if that has it, and else is the shipped one. */
export async function loadMakers(boosterName: string, models?: string): Promise<Makers> {
  const [booster, repairer] = await Promise.all([Booster.load(modelFolder(boosterName, models)), loadRepairer(models)]);
  return { booster, repairer };
}
