import { z } from 'zod';
import { InputError } from '../../../../shared/errors.ts';
import { FEATURE_COUNT } from '../../../../shared/games/runner/document.ts';
import { METHODS, type Method } from '../../../../shared/level/generated-level.ts';
import { loadModel, type ModelCard, modelFolder, requireAnyModel, saveModel } from '../../../learning/model-store.ts';
import type { PressModel } from './pickers.ts';

export const MODEL_NAME = 'runner';

export type PressModels = Readonly<Record<Method, PressModel>>;

const metadataSchema = z.record(
  z.enum(METHODS),
  z.object({ bias: z.number(), threshold: z.number(), playsClearHits: z.boolean() }),
);

/** The shipped SVMs, or those in a folder made by `train runner`. */
export async function loadPressModels(models?: string): Promise<PressModels> {
  requireAnyModel(models, [MODEL_NAME]);
  const folder = modelFolder(MODEL_NAME, models);
  const { arrays, metadata } = await loadModel(folder, metadataSchema);
  const modelOf = (method: Method): PressModel => {
    if (arrays[method]?.values.length !== FEATURE_COUNT) throw new InputError(`${folder}: not a model of presses`);
    return { ...metadata[method], weights: Array.from(arrays[method].values) };
  };
  return { studio: modelOf('studio'), paper: modelOf('paper') };
}

export function savePressModels(folder: string, models: PressModels, card: ModelCard): Promise<void> {
  const byMethod = <Value>(part: (model: PressModel) => Value): Record<string, Value> =>
    Object.fromEntries(METHODS.map((method) => [method, part(models[method])]));
  const arrays = byMethod(({ weights }) => ({ shape: [weights.length], values: Float32Array.from(weights) }));
  const metadata = byMethod(({ bias, threshold, playsClearHits }) => ({ bias, threshold, playsClearHits }));
  return saveModel(folder, { card, arrays, metadata }, 32);
}
