import { statSync } from 'node:fs';
import type { Subject } from '../../../shared/training/subjects.ts';
import { packModelsFor } from '../../generators/training/packs.ts';

/** Gives a job its pack's models for a subject, or else the shipped ones. Each set is loaded once. */
export function keptModels<Models>(
  subject: Subject,
  load: (folder?: string) => Promise<Models>,
): (context: { readonly pack?: string }) => Promise<Models> {
  const loaded = new Map<string, Models>();
  return async ({ pack }) => {
    const folder = packModelsFor(subject, pack);
    // A pack may be removed, and another be given its name.
    const key = folder === undefined ? '' : `${statSync(folder).mtimeMs} ${folder}`;
    const models = loaded.get(key) ?? (await load(folder));
    loaded.set(key, models);
    return models;
  };
}
