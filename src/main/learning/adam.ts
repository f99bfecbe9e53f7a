import * as tf from '@tensorflow/tfjs';
import { currentHeap } from './kernels/heap.ts';
import type { Arrays } from './tensor-file.ts';
import { Variables } from './variables.ts';

export interface AdamSettings {
  readonly learningRate: number;
  readonly beta1?: number;
  readonly beta2?: number;
  readonly epsilon?: number;
  /** Decoupled from the gradient, as in AdamW. */
  readonly weightDecay?: number;
  /** Gradients are scaled down together until their norm is at most this. */
  readonly maximumNorm?: number;
}

/** Adam, with one fused pass per variable on the WASM backend and a state that checkpoints can hold. */
export class Adam extends Variables {
  /** A factor on the learning rate, for schedules. */
  rateScale = 1;
  private steps = 0;
  private readonly moments: { mean: tf.Variable; square: tf.Variable }[];

  constructor(
    private readonly trained: tf.Variable[],
    private readonly settings: AdamSettings,
  ) {
    super();
    this.moments = trained.map(({ shape }, index) => ({
      mean: this.add(`${index}.mean`, shape),
      square: this.add(`${index}.square`, shape),
    }));
  }

  /** Takes one step down the gradient of `loss`, and returns the loss before that step. */
  minimise(loss: () => tf.Tensor): number {
    return tf.tidy(() => {
      const { value, grads } = tf.variableGrads(loss as () => tf.Scalar, this.trained);
      this.steps++;
      const gradients = this.clipped(this.trained.map((variable) => grads[variable.name] ?? tf.zerosLike(variable)));
      for (const [index, gradient] of gradients.entries()) this.update(index, gradient);
      return value.dataSync()[0];
    });
  }

  override save(): Arrays {
    return { ...super.save(), steps: { shape: [1], values: Float32Array.of(this.steps) } };
  }

  override restore(arrays: Arrays): void {
    super.restore(arrays);
    this.steps = arrays.steps.values[0];
  }

  private clipped(gradients: tf.Tensor[]): tf.Tensor[] {
    const { maximumNorm } = this.settings;
    if (maximumNorm === undefined) return gradients;
    const norm = Math.sqrt(tf.addN(gradients.map((gradient) => gradient.square().sum())).dataSync()[0]);
    return norm > maximumNorm ? gradients.map((gradient) => gradient.mul(maximumNorm / norm)) : gradients;
  }

  private update(index: number, gradient: tf.Tensor): void {
    const { learningRate, beta1 = 0.9, beta2 = 0.999, epsilon = 1e-8, weightDecay = 0 } = this.settings;
    const correction = Math.sqrt(1 - beta2 ** this.steps);
    const rate = (learningRate * this.rateScale * correction) / (1 - beta1 ** this.steps);
    const keep = 1 - learningRate * this.rateScale * weightDecay;
    const weights = this.trained[index];
    const { mean, square } = this.moments[index];
    const heap = currentHeap();
    if (heap) {
      const pointers = [weights, gradient, mean, square].map((tensor) => heap.pointer(tensor));
      heap.routines.adam(...pointers, weights.size, rate, beta1, beta2, epsilon * correction, keep);
      return;
    }
    mean.assign(mean.mul(beta1).add(gradient.mul(1 - beta1)));
    square.assign(square.mul(beta2).add(gradient.square().mul(1 - beta2)));
    weights.assign(weights.mul(keep).sub(mean.mul(rate).div(square.sqrt().add(epsilon * correction))));
  }
}
