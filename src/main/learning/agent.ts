import { z } from 'zod';
import type { DecisionProcess, Policy } from './decision-process.ts';
import { type Architecture, concatenate, type Network, perceptron, split } from './network.ts';
import { loadNetworks, requireFit } from './network-store.ts';

/** A deterministic actor, with a critic that reads an observation and then an action. */
export type Agent = Readonly<Record<'actor' | 'critic', Network>>;

type Sizes = Pick<DecisionProcess<unknown>, 'observationSize' | 'actionSize'>;

export function actorArchitecture({ observationSize, actionSize }: Sizes, hidden: readonly number[]): Architecture {
  const { input, layers } = perceptron(observationSize, hidden, actionSize, 0.1);
  return { input, layers: [...layers, { kind: 'tanh' }] };
}

export function actorPolicy<State>(process: DecisionProcess<State>, actor: Network): Policy<State> {
  return (states) => split(actor.predict(concatenate(states.map((state) => process.observe(state)))), actor.outputSize);
}

/** The critic's value of each action in one state. */
export function actionValues(
  critic: Network,
  observation: Float32Array,
  actions: readonly Float32Array[],
): Float32Array {
  return critic.predict(concatenate(actions.flatMap((action) => [observation, action])));
}

export async function loadAgent(folder: string, { observationSize, actionSize }: Sizes): Promise<Agent> {
  const { networks } = await loadNetworks(folder, ['actor', 'critic'], z.unknown());
  const { actor, critic } = networks;
  const actorFits = actor.inputSize === observationSize && actor.outputSize === actionSize;
  requireFit(folder, actorFits && critic.inputSize === observationSize + actionSize);
  return networks;
}
