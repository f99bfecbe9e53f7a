import { z } from 'zod';
import { InputError, messageOf } from '../../shared/errors.ts';
import { startBackend } from './backend.ts';
import { loadModel, type ModelCard, type StoredModel } from './model-store.ts';
import { architectureSchema, Network } from './network.ts';
import { type Arrays, arraysOf, nestArrays } from './tensor-file.ts';

/** Networks and their plain data, in the form that `saveModel` takes. */
export function packNetworks(networks: Record<string, Network>, data: unknown): Omit<StoredModel<unknown>, 'card'> {
  const each = <Value>(read: (network: Network) => Value): Record<string, Value> =>
    Object.fromEntries(Object.entries(networks).map(([name, network]) => [name, read(network)]));
  return {
    arrays: nestArrays(each((network) => network.save())),
    metadata: { architectures: each((network) => network.architecture), data },
  };
}

/** Loads what `packNetworks` packed, starting the backend if need be. */
export async function loadNetworks<Name extends string, Data>(
  folder: string,
  names: readonly Name[],
  dataSchema: z.ZodType<Data>,
): Promise<{ card: ModelCard; networks: Record<Name, Network>; data: Data }> {
  const schema = z.object({ architectures: z.record(z.string(), architectureSchema), data: dataSchema });
  const [{ card, arrays, metadata }] = await Promise.all([loadModel(folder, schema), startBackend()]);
  const build = (name: Name): [Name, Network] => {
    if (!(name in metadata.architectures)) throw new RangeError(`it has no network named ${name}`);
    return [name, new Network(metadata.architectures[name], arraysOf(name, arrays))];
  };
  try {
    return { card, networks: Object.fromEntries(names.map(build)) as Record<Name, Network>, data: metadata.data };
  } catch (error) {
    throw new InputError(`${folder}: not a usable model: ${messageOf(error)}`);
  }
}

/** Refuses a model that loaded, but whose networks do not fit the place that its name gives it. */
export function requireFit(folder: string, fits: boolean): void {
  if (!fits) throw new InputError(`${folder}: not a usable model: it was trained for another task`);
}

/** Gives a network the weights of a trained one, to go on from. */
export function adoptWeights(network: Network, trained: Arrays): void {
  try {
    network.restore(trained);
  } catch {
    throw new InputError('the model to adapt has layers of another size; keep its settings, or train from nothing');
  }
}
