import * as tf from '@tensorflow/tfjs';
import { range } from '../../shared/numbers.ts';
import { Random } from '../../shared/random.ts';
import { concatenate, matrix, type Network, valuesOf } from './network.ts';

export type Sequence = Uint16Array;

/** The tokens that sequences are made of. */
export interface Alphabet {
  /** One vector per token, laid end to end. */
  readonly encodings: Float32Array;
  readonly encodingSize: number;
  /** What the generator is told about the tokens before `position`, besides the last few themselves. */
  progress(sequence: Sequence, position: number, conditions: ArrayLike<number>): number[];
}

export interface GeneratorNetworks {
  /** A latent to a plan: some numbers for each position. */
  readonly trunk: Network;
  /** A token's encoding to a few numbers. */
  readonly embedding: Network;
  /** A position's plan, progress and earlier tokens to one logit per token. */
  readonly head: Network;
}

export interface SequenceShape {
  readonly length: number;
  /** How many earlier tokens the head sees. */
  readonly context: number;
  /** How many of the first latents are given by the examples, and so come to control them. */
  readonly conditions: number;
}

/** Tokens less likely than this are never drawn: together they hold the mistakes. */
const LEAST_CHANCE = 2e-3;
/** How quickly the draws change along the latents. Lower makes neighbouring latents more alike. */
const DRAW_FREQUENCY = 0.45;

export function softmaxes(logits: tf.Tensor): Float32Array {
  return valuesOf(() => tf.softmax(logits));
}

function tokenAt(chances: Float32Array, start: number, count: number, draw: number): number {
  // An untrained head spreads its chances evenly, and must still choose.
  const least = Math.min(LEAST_CHANCE, 1 / count);
  let total = 0;
  for (let token = 0; token < count; token++) if (chances[start + token] >= least) total += chances[start + token];
  let [left, chosen] = [draw * total, 0];
  for (let token = 0; token < count && left >= 0; token++) {
    if (chances[start + token] < least) continue;
    left -= chances[start + token];
    chosen = token;
  }
  return chosen;
}

/**
 * Turns a latent into a sequence of tokens. The trunk lays out the whole, and the head picks each token in the light
 * of those before it. Its draws are themselves smooth functions of the latent, so one latent has one sequence.
 */
export class SequenceGenerator {
  readonly latentSize: number;
  private readonly planSize: number;
  private readonly waves: Float32Array[];

  constructor(
    readonly networks: GeneratorNetworks,
    private readonly alphabet: Alphabet,
    readonly shape: SequenceShape,
  ) {
    this.latentSize = networks.trunk.inputSize;
    this.planSize = networks.trunk.outputSize / shape.length;
    const random = new Random(0);
    this.waves = range(shape.length).map(() => random.normals(this.latentSize + 1));
  }

  /** The encodings of whole sequences, for networks that read them. Position -1 and before are all zeros. */
  encode(sequences: readonly Sequence[], positions = range(this.shape.length)): Float32Array {
    const { encodings, encodingSize: size } = this.alphabet;
    const values = new Float32Array(sequences.length * positions.length * size);
    let offset = 0;
    for (const sequence of sequences) {
      for (const position of positions) {
        if (position >= 0)
          values.set(encodings.subarray(sequence[position] * size, (sequence[position] + 1) * size), offset);
        offset += size;
      }
    }
    return values;
  }

  /** The logits at every position of known sequences, one row per position. */
  logits(latents: tf.Tensor2D, sequences: readonly Sequence[]): tf.Tensor2D {
    const { trunk, embedding, head } = this.networks;
    const { length, context } = this.shape;
    const rows = sequences.length * length;
    const earlier = range(length).flatMap((position) => range(context).map((back) => position - 1 - back));
    const embedded = embedding.forward(matrix(this.encode(sequences, earlier), embedding.inputSize));
    const given = latents.dataSync();
    const progress = sequences.flatMap((sequence, index) =>
      range(length).flatMap((position) =>
        this.alphabet.progress(sequence, position, given.subarray(index * this.latentSize)),
      ),
    );
    const parts = [trunk.forward(latents), embedded, tf.tensor1d(Float32Array.from(progress))];
    return head.forward(
      tf.concat(
        parts.map((part) => part.reshape([rows, -1])),
        1,
      ),
    );
  }

  /** One sequence for each latent, which are laid end to end. */
  generate(latents: Float32Array): Sequence[] {
    const { trunk, embedding, head } = this.networks;
    const { length, context } = this.shape;
    const { latentSize, planSize } = this;
    const sequences = range(latents.length / latentSize).map(() => new Uint16Array(length));
    const plans = trunk.predict(latents);
    const table = this.table ?? this.embeddingTable();
    const width = embedding.outputSize;
    const inputs = new Float32Array(sequences.length * head.inputSize);

    for (let position = 0; position < length; position++) {
      for (const [index, sequence] of sequences.entries()) {
        const [start, plan] = [index * head.inputSize, (index * length + position) * planSize];
        inputs.set(plans.subarray(plan, plan + planSize), start);
        for (let back = 0; back < context; back++) {
          const row = position > back ? sequence[position - 1 - back] : head.outputSize;
          inputs.set(table.subarray(row * width, (row + 1) * width), start + planSize + back * width);
        }
        const progress = this.alphabet.progress(sequence, position, latents.subarray(index * latentSize));
        inputs.set(progress, start + planSize + context * width);
      }
      const chances = valuesOf(() => tf.softmax(head.forward(matrix(inputs, head.inputSize))));
      for (const [index, sequence] of sequences.entries()) {
        const draw = this.draw(latents.subarray(index * latentSize), position);
        sequence[position] = tokenAt(chances, index * head.outputSize, head.outputSize, draw);
      }
    }
    return sequences;
  }

  private table: Float32Array | undefined;

  /** Says that the weights will not change again, so that the embeddings need not be worked out for every batch. */
  freeze(): this {
    this.table = this.embeddingTable();
    return this;
  }

  /** Each token's embedding, and last that of no token. */
  private embeddingTable(): Float32Array {
    const { encodings, encodingSize } = this.alphabet;
    return this.networks.embedding.predict(concatenate([encodings, new Float32Array(encodingSize)]));
  }

  /** A triangle wave along a fixed direction of the latent space, which is uniform over [0, 1]. */
  private draw(latent: Float32Array, position: number): number {
    const wave = this.waves[position];
    let phase = wave[this.latentSize] * this.latentSize;
    for (let index = this.shape.conditions; index < this.latentSize; index++) phase += wave[index] * latent[index];
    return Math.abs(2 * (phase * DRAW_FREQUENCY - Math.floor(phase * DRAW_FREQUENCY)) - 1);
  }
}
