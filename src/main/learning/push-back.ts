import * as tf from '@tensorflow/tfjs';
import { matrix } from './network.ts';

/** A stand-in loss whose gradient at `output` is the one given, for gradients that one plain loop can work out. */
export function pushBack(output: tf.Tensor2D, gradient: Float32Array): tf.Tensor {
  const standIn = tf.customGrad(() => ({ value: tf.scalar(0), gradFunc: () => matrix(gradient, output.shape[1]) }));
  return standIn(output);
}
