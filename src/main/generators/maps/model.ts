import { z } from 'zod';
import { InputError } from '../../../shared/errors.ts';
import { mapGameSchema } from '../../../shared/maps/games.ts';
import { SIDES } from '../../../shared/maps/sides.ts';
import { Cvae } from '../../learning/cvae.ts';
import { modelFolder, requireAnyModel } from '../../learning/model-store.ts';
import { loadNetworks, requireFit } from '../../learning/network-store.ts';
import { type Canvas, CELLS, KINDS } from './canvas.ts';

export const MODEL_NAME = 'maps';
/** The label has room for more games than a model knows, so that one can be added to trained weights. */
export const GAME_SLOTS = 12;
export const LABEL_SIZE = GAME_SLOTS + SIDES.length;

const learntGameSchema = mapGameSchema.extend({
  /** How often each symbol occurs in its rooms. */
  counts: z.record(z.string(), z.number()),
  /** The labels that its own rooms have. */
  labels: z.array(z.string()).min(1),
  /** The 3 x 3 patterns of kinds that its rooms hold. */
  patterns: z.array(z.int()),
  fingerprints: z.array(z.string()),
  /** The centres of a mixture prior, around which the decoder is sure of itself, each with the label that it suits. */
  prior: z.array(z.object({ open: z.string(), centre: z.array(z.number()) })),
});
export type LearntGame = Readonly<z.infer<typeof learntGameSchema>>;

/** A weight for each game, by name. */
export type Weights = Readonly<Record<string, number>>;

/** One conditional VAE for the rooms of all its games, and what it knows of each. */
export class RoomModel {
  readonly fingerprints: ReadonlySet<string>;
  readonly patterns: ReadonlyMap<string, ReadonlySet<number>>;

  constructor(
    readonly cvae: Cvae,
    readonly games: readonly LearntGame[],
  ) {
    this.fingerprints = new Set(games.flatMap((game) => game.fingerprints));
    this.patterns = new Map(games.map(({ name, patterns }) => [name, new Set(patterns)]));
  }

  static async load(models?: string): Promise<RoomModel> {
    requireAnyModel(models, [MODEL_NAME]);
    const folder = modelFolder(MODEL_NAME, models);
    const games = z.array(learntGameSchema).min(1).max(GAME_SLOTS);
    const { networks, data } = await loadNetworks(folder, ['encoder', 'decoder'], games);
    const model = new RoomModel(new Cvae(networks, KINDS), data);
    const { encoder, decoder } = networks;
    const fits = decoder.outputSize === CELLS * KINDS && decoder.inputSize === model.cvae.latents + LABEL_SIZE;
    const hasPriors = data.every(({ prior }) => prior.length > 0);
    requireFit(folder, fits && hasPriors && encoder.inputSize === decoder.outputSize + LABEL_SIZE);
    return model;
  }

  game(name: string): LearntGame {
    const game = this.games.find((each) => each.name === name);
    if (game) return game;
    const known = this.games.map((each) => each.name).join(', ');
    throw new InputError(`no model makes rooms of "${name}"; there are ${known}, alone or in any blend`);
  }

  /** The games come first, and then up, down, left and right. */
  label(weights: Weights, open: string): Float32Array {
    const label = new Float32Array(LABEL_SIZE);
    for (const [name, weight] of Object.entries(weights)) label[this.games.indexOf(this.game(name))] = weight;
    for (const [index, side] of SIDES.entries()) label[GAME_SLOTS + index] = Number(open.includes(side));
    return label;
  }

  /** The likeliest kind in every cell. */
  draw(latents: readonly Float32Array[], labels: readonly Float32Array[]): Canvas[] {
    return this.cvae.decode(latents, labels).map((logits) => this.cvae.likeliest(logits));
  }

  dispose(): void {
    for (const network of Object.values(this.cvae.networks)) network.dispose();
  }
}
