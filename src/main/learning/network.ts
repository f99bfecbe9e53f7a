import * as tf from '@tensorflow/tfjs';
import { z } from 'zod';
import { Random } from '../../shared/random.ts';
import { activate } from './kernels/activation.ts';
import { currentHeap } from './kernels/heap.ts';
import type { Arrays } from './tensor-file.ts';
import { checkedValues, Variables } from './variables.ts';

const size = z.int().min(1).max(65_536);
const pair = z.tuple([size, size]);
const weighted = {
  outputs: size,
  /** The leaky ReLU's slope below zero: 0 is the plain ReLU, and 1 is no activation. */
  slope: z.number(),
  /** Scales the initial weights. */
  gain: z.number().optional(),
};

export const architectureSchema = z.object({
  /** The shape of one example: `[features]` or `[height, width, channels]`. */
  input: z.array(size),
  layers: z.array(
    z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('dense'), ...weighted }),
      z.object({ kind: z.enum(['convolution', 'upsample']), kernel: pair, stride: pair, ...weighted }),
      z.object({ kind: z.literal('reshape'), shape: z.array(size) }),
      z.object({ kind: z.literal('tanh') }),
    ]),
  ),
});
export type Architecture = z.infer<typeof architectureSchema>;
export type Layer = Architecture['layers'][number];

/** ReLU layers of the given sizes, and then a linear one. */
export function perceptron(inputs: number, hidden: readonly number[], outputs: number, lastGain = 1): Architecture {
  const layers = hidden.map((units): Layer => ({ kind: 'dense', outputs: units, slope: 0 }));
  return { input: [inputs], layers: [...layers, { kind: 'dense', outputs, slope: 1, gain: lastGain }] };
}

interface Stage {
  readonly shape: readonly number[];
  readonly apply: (input: tf.Tensor) => tf.Tensor;
}

/** A stack of layers, described by data so that a model file can hold it. */
export class Network extends Variables {
  readonly inputSize: number;
  readonly outputSize: number;
  private readonly stages: Stage[] = [];

  /** The weights are drawn at random, or given. */
  constructor(
    readonly architecture: Architecture,
    source: Random | Arrays,
  ) {
    super();
    let shape: readonly number[] = architecture.input;
    for (const [index, layer] of architecture.layers.entries()) {
      this.stages.push(this.createStage(layer, shape, `${index}`, source));
      shape = this.stages[index].shape;
    }
    this.inputSize = tf.util.sizeFromShape(architecture.input);
    this.outputSize = tf.util.sizeFromShape([...shape]);
  }

  /** Maps a batch of examples to a matrix with one row each. */
  forward(batch: tf.Tensor): tf.Tensor2D {
    const output = this.stages.reduce((input, stage) => stage.apply(input), shaped(batch, this.architecture.input));
    return shaped(output, [this.outputSize]) as tf.Tensor2D;
  }

  /** `forward` for examples laid end to end in a plain array. */
  predict(inputs: Float32Array): Float32Array {
    return valuesOf(() => this.forward(matrix(inputs, this.inputSize)));
  }

  copy(): Network {
    return new Network(this.architecture, this.save());
  }

  /** Moves every weight a share of the way to its twin's, as target networks and running averages do. */
  moveTowards(twin: Network, share: number): void {
    const heap = currentHeap();
    const sources = twin.all;
    for (const [index, own] of this.all.entries()) {
      if (heap) heap.routines.blend(heap.pointer(own), heap.pointer(sources[index]), own.size, share);
      else tf.tidy(() => own.assign(own.add(sources[index].sub(own).mul(share))));
    }
  }

  private createStage(layer: Layer, input: readonly number[], name: string, source: Random | Arrays): Stage {
    if (layer.kind === 'tanh') return { shape: input, apply: tf.tanh };
    if (layer.kind === 'reshape') return { shape: layer.shape, apply: (x) => shaped(x, layer.shape) };

    const { outputs, slope, gain = 1 } = layer;
    const add = (part: string, shape: number[], draw: (random: Random) => Float32Array): tf.Variable =>
      this.add(
        `${name}.${part}`,
        shape,
        source instanceof Random ? draw(source) : checkedValues(source, `${name}.${part}`, shape),
      );
    const bias = add('bias', [outputs], () => new Float32Array(outputs));
    const addWeights = (shape: number[], fanIn: number): tf.Variable => {
      // He's initialisation, which keeps the variance of activations level from layer to layer.
      const limit = gain * Math.sqrt(6 / ((1 + slope ** 2) * fanIn));
      return add('weights', shape, (random) => random.uniforms(tf.util.sizeFromShape(shape), -limit, limit));
    };
    if (layer.kind === 'dense') {
      const inputs = tf.util.sizeFromShape([...input]);
      const weights = addWeights([inputs, outputs], inputs);
      return { shape: [outputs], apply: (x) => activate(tf.matMul(shaped(x, [inputs]), weights), bias, slope) };
    }

    const { kernel, stride } = layer;
    const [height, width, channels] = input;
    const fanIn = kernel[0] * kernel[1] * channels;
    if (layer.kind === 'convolution') {
      const filter = addWeights([...kernel, channels, outputs], fanIn) as tf.Tensor4D;
      return {
        shape: [Math.ceil(height / stride[0]), Math.ceil(width / stride[1]), outputs],
        apply: (x) => activate(tf.conv2d(x as tf.Tensor4D, filter, stride, 'same'), bias, slope),
      };
    }
    const filter = addWeights([...kernel, outputs, channels], fanIn / (stride[0] * stride[1])) as tf.Tensor4D;
    const shape = [height * stride[0], width * stride[1], outputs] as const;
    return {
      shape,
      apply: (x) =>
        activate(tf.conv2dTranspose(x as tf.Tensor4D, filter, [x.shape[0], ...shape], stride, 'same'), bias, slope),
    };
  }
}

function shaped(batch: tf.Tensor, shape: readonly number[]): tf.Tensor {
  const fits = batch.rank === shape.length + 1 && shape.every((length, axis) => batch.shape[axis + 1] === length);
  return fits ? batch : tf.reshape(batch, [batch.shape[0], ...shape]);
}

/** Computes a tensor and reads it. Returning the array from `tidy` instead would have it search every element. */
export function valuesOf(compute: () => tf.Tensor): Float32Array {
  const result = tf.tidy(compute);
  const values = result.dataSync<'float32'>();
  result.dispose();
  return values;
}

/** Rows of `columns` values each, as a tensor. */
export function matrix(values: Float32Array, columns: number): tf.Tensor2D {
  return tf.tensor2d(values, [values.length / columns, columns]);
}

/** Lays arrays end to end. */
export function concatenate(parts: readonly ArrayLike<number>[]): Float32Array {
  const whole = new Float32Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** The reverse of `concatenate`, for parts of one length. */
export function split(whole: Float32Array, length: number): Float32Array[] {
  return Array.from({ length: whole.length / length }, (_, index) => whole.slice(index * length, (index + 1) * length));
}
