import type * as tf from '@tensorflow/tfjs';
import { z } from 'zod';
import { range } from '../../../shared/numbers.ts';
import type { Random } from '../../../shared/random.ts';
import { Adam } from '../../learning/adam.ts';
import { concatenate, matrix, Network, split, valuesOf } from '../../learning/network.ts';
import { loadNetworks } from '../../learning/network-store.ts';
import { pushBack } from '../../learning/push-back.ts';
import { cosineDecay, type Metrics, type Trainer } from '../../learning/training.ts';
import { HEIGHT, type Strip, SYMBOLS } from './strip.ts';

const TILES = SYMBOLS.length;
const OUTSIDE = TILES;
const KINDS = TILES + 1;
const NEIGHBOURS = [-1, 0, 1].flatMap((across) => [-1, 0, 1].map((down) => [across, down])).filter(([a, d]) => a || d);
const CACHE_LIMIT = 100_000;

/** The eight tiles around a cell, as the digits of one number. */
export type Context = number;

export function contextAt(strip: Strip, cell: number): Context {
  let context = 0;
  // In the order of NEIGHBOURS, which is too slow to walk here.
  for (let across = -1; across <= 1; across++) {
    for (let down = -1; down <= 1; down += across === 0 ? 2 : 1) {
      const [row, other] = [(cell % HEIGHT) + down, cell + across * HEIGHT + down];
      const isOutside = row < 0 || row >= HEIGHT || other < 0 || other >= strip.length;
      context = context * KINDS + (isOutside ? OUTSIDE : strip[other]);
    }
  }
  return context;
}

/** The cell itself and those around it that lie inside the strip. */
export function neighbourhood(strip: Strip, cell: number): number[] {
  const inside = NEIGHBOURS.filter(([, down]) => (cell % HEIGHT) + down >= 0 && (cell % HEIGHT) + down < HEIGHT);
  return [cell, ...inside.map(([across, down]) => cell + across * HEIGHT + down)].filter((other) => other in strip);
}

function encode(contexts: readonly Context[]): tf.Tensor2D {
  const values = new Float32Array(contexts.length * NEIGHBOURS.length * KINDS);
  for (const [index, context] of contexts.entries()) {
    for (let place = 0, rest = context; place < NEIGHBOURS.length; place++, rest = Math.floor(rest / KINDS)) {
      values[(index * NEIGHBOURS.length + place) * KINDS + (rest % KINDS)] = 1;
    }
  }
  return matrix(values, NEIGHBOURS.length * KINDS);
}

/** The constraint network: from the tiles around a cell, how sure it is that each tile may stand there. */
export class CNet {
  private readonly cache = new Map<Context, Float32Array>();

  constructor(readonly network: Network) {}

  static async load(folder: string): Promise<CNet> {
    return new CNet((await loadNetworks(folder, ['cnet'], z.unknown())).networks.cnet);
  }

  judge(contexts: readonly Context[]): Float32Array[] {
    if (this.cache.size > CACHE_LIMIT) this.cache.clear();
    const unseen = contexts.filter((context) => !this.cache.has(context));
    if (unseen.length > 0) {
      const judged = split(
        valuesOf(() => this.network.forward(encode(unseen)).sigmoid()),
        TILES,
      );
      for (const [index, context] of unseen.entries()) this.cache.set(context, judged[index]);
    }
    return contexts.map((context) => this.cache.get(context) as Float32Array);
  }
}

/** Each distinct context of the levels, with a 1 for every tile that was seen in its centre. */
export function contextsOf(levels: readonly Strip[]): Map<Context, Float32Array> {
  const seen = new Map<Context, Float32Array>();
  for (const level of levels) {
    for (const [cell, tile] of level.entries()) {
      const context = contextAt(level, cell);
      const centres = seen.get(context) ?? new Float32Array(TILES);
      centres[tile] = 1;
      seen.set(context, centres);
    }
  }
  return seen;
}

export const CNET_SHAPE = { embedding: 6, hidden: [48, 48] };

export interface CNetSettings {
  readonly batchSize: number;
  readonly learningRate: number;
  readonly weightDecay: number;
}

export class CNetTrainer implements Trainer {
  readonly network: Network;
  readonly parts: Trainer['parts'];
  private readonly optimiser: Adam;
  private readonly examples: [Context, Float32Array][];

  constructor(
    levels: readonly Strip[],
    private readonly settings: CNetSettings,
    random: Random,
  ) {
    const { embedding, hidden } = CNET_SHAPE;
    this.examples = [...contextsOf(levels)];
    this.network = new Network(
      {
        input: [1, NEIGHBOURS.length, KINDS],
        layers: [
          { kind: 'convolution', outputs: embedding, kernel: [1, 1], stride: [1, 1], slope: 1, gain: 3 },
          ...hidden.map((outputs) => ({ kind: 'dense' as const, outputs, slope: 0 })),
          { kind: 'dense', outputs: TILES, slope: 1 },
        ],
      },
      random,
    );
    this.optimiser = new Adam(this.network.all, settings);
    this.parts = { network: this.network, adam: this.optimiser };
  }

  step(random: Random, done: number): Metrics {
    const batch = range(this.settings.batchSize).map(() => random.pick(this.examples));
    const wanted = concatenate(batch.map(([, centres]) => centres));
    let error = 0;
    this.optimiser.rateScale = cosineDecay(done);
    this.optimiser.minimise(() => {
      const logits = this.network.forward(encode(batch.map(([context]) => context)));
      // The gradient of the binary cross-entropy.
      const gradient = valuesOf(() => logits.sigmoid()).map((sure, at) => sure - wanted[at]);
      for (const difference of gradient) error += Math.abs(difference) / batch.length;
      return pushBack(logits, gradient);
    });
    return { error };
  }
}
