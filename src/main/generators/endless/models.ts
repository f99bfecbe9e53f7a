import { z } from 'zod';
import { clamp, range } from '../../../shared/numbers.ts';
import type { Random } from '../../../shared/random.ts';
import { modelFolder, requireAnyModel } from '../../learning/model-store.ts';
import { loadNetworks, packNetworks, requireFit } from '../../learning/network-store.ts';
import { clippedAction, POLICY_NETWORKS, RecurrentPolicy } from '../../learning/recurrent-policy.ts';
import { RunningMoments } from '../../learning/running-moments.ts';
import type { Latent } from '../segments/booster.ts';
import { loadMakers, type Makers } from '../segments/makers.ts';
import { ENDLESS_WIDTH } from './experience.ts';

export const ENDLESS_LATENTS = 32;

/** What a designer carries from one segment to the next. */
export type Memory = Float32Array;

/** Whatever picks the latent of the next segment. */
export interface EndlessDesigner {
  /** The memory once a segment with this latent has been added; with no memory, it is a level's first. */
  observe(latent: Latent, memory?: Memory): Memory;
  propose(memory: Memory, count: number, random: Random, spread?: number): Latent[];
}

export function normalLatent(random: Random): Latent {
  return random.normals(ENDLESS_LATENTS).map((value) => clamp(value, -1, 1));
}

export const RANDOM_DESIGNER: EndlessDesigner = {
  observe: () => new Float32Array(0),
  propose: (_, count, random) => range(count).map(() => normalLatent(random)),
};

export function designerOf(policy: RecurrentPolicy): EndlessDesigner {
  return {
    observe: (latent, memory = new Float32Array(policy.memorySize)) => policy.observe([latent], [memory])[0],
    propose: (memory, count, random, spread) =>
      policy.draw(new Array(count).fill(memory), random, spread).actions.map(clippedAction),
  };
}

export function packPolicy({ networks, observed }: RecurrentPolicy): ReturnType<typeof packNetworks> {
  return packNetworks(networks, { mean: [...observed.arrays.mean], variance: [...observed.arrays.variance] });
}

export async function loadPolicy(folder: string): Promise<RecurrentPolicy> {
  const values = z.array(z.number()).length(ENDLESS_LATENTS);
  const { networks, data } = await loadNetworks(folder, POLICY_NETWORKS, z.object({ mean: values, variance: values }));
  const observed = new RunningMoments(ENDLESS_LATENTS);
  observed.arrays.mean.set(data.mean);
  observed.arrays.variance.set(data.variance);
  return new RecurrentPolicy(networks, observed);
}

export interface EndlessModels extends Makers {
  readonly designer: EndlessDesigner;
}

/** Loads the shipped models, or those of a folder made by `tilesong train`. */
export async function loadEndlessModels(folder?: string): Promise<EndlessModels> {
  requireAnyModel(folder, ['endless-booster', 'endless-designer', 'repairer']);
  const [makers, policy] = await Promise.all([
    loadMakers('endless-booster', folder),
    loadPolicy(modelFolder('endless-designer', folder)),
  ]);
  const { width, latentSize } = makers.booster;
  requireFit(modelFolder('endless-booster', folder), width === ENDLESS_WIDTH && latentSize === ENDLESS_LATENTS);
  return { ...makers, designer: designerOf(policy) };
}
