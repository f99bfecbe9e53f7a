import { modelFolder } from '../../learning/model-store.ts';
import { Booster, type Latent } from './booster.ts';
import { loadRepairer, type Repairer } from './repairer.ts';
import type { Strip } from './strip.ts';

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

/** Gives each move the segment of its latent, as the booster makes it. */
export function decoded<Move extends { readonly latent: Latent }>(
  booster: Booster,
  moves: readonly Move[],
): (Move & { raw: Strip })[] {
  return booster.decode(moves.map(({ latent }) => latent)).map((raw, index) => ({ ...moves[index], raw }));
}
