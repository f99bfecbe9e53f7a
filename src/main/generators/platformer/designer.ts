import { z } from 'zod';
import type { Random } from '../../../shared/random.ts';
import { concatenate, type Network } from '../../learning/network.ts';
import { loadNetworks, requireFit } from '../../learning/network-store.ts';
import { sampleActions } from '../../learning/sac.ts';
import type { Latent } from '../segments/booster.ts';

export const LATENT_SIZE = 20;
/** The target is repeated, so that it has as many connections as matter. */
const TARGET_COPIES = 12;
export const OBSERVATION_SIZE = 2 * LATENT_SIZE + TARGET_COPIES;

/** The latents of the last two segments, the older first. */
export type Archive = readonly [Latent, Latent];

export const EMPTY_ARCHIVE: Archive = [new Float32Array(LATENT_SIZE), new Float32Array(LATENT_SIZE)];

export function archiveAfter(archive: Archive, latent: Latent): Archive {
  return [archive[1], latent];
}

export function randomLatent(random: Random): Latent {
  return random.uniforms(LATENT_SIZE, -1, 1);
}

export function observationOf(archive: Archive, target: number): Float32Array {
  return concatenate([...archive, new Array<number>(TARGET_COPIES).fill(target)]);
}

export interface Wish {
  readonly archive: Archive;
  readonly target: number;
}

/** Whatever picks the latent of the next segment. */
export interface Proposer {
  /** One latent per wish. A `spread` of 0 gives its own choice, and more than 1 strays further than it would. */
  propose(wishes: readonly Wish[], random: Random, spread?: number): Latent[];
}

/** The baseline that the designer must beat. */
export const RANDOM_PROPOSER: Proposer = { propose: (wishes, random) => wishes.map(() => randomLatent(random)) };

/** OPARL's designer: the SAC policy, with one of its critics. */
export class Designer implements Proposer {
  constructor(readonly networks: { readonly actor: Network; readonly critic: Network }) {}

  static async load(folder: string): Promise<Designer> {
    const { networks } = await loadNetworks(folder, ['actor', 'critic'], z.unknown());
    const { actor, critic } = networks;
    const actorFits = actor.inputSize === OBSERVATION_SIZE && actor.outputSize === 2 * LATENT_SIZE;
    requireFit(folder, actorFits && critic.inputSize === OBSERVATION_SIZE + LATENT_SIZE);
    return new Designer(networks);
  }

  propose(wishes: readonly Wish[], random: Random, spread = 1): Latent[] {
    const observations = wishes.map(({ archive, target }) => observationOf(archive, target));
    return sampleActions(this.networks.actor, observations, random, spread);
  }

  /** The Q-value of each latent as the answer to one wish. */
  values({ archive, target }: Wish, latents: readonly Latent[]): Float32Array {
    const observation = observationOf(archive, target);
    return this.networks.critic.predict(concatenate(latents.flatMap((latent) => [observation, latent])));
  }
}
