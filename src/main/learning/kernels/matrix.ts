import * as tf from '@tensorflow/tfjs';
import { type Heap, replaceKernel } from './heap.ts';

/** The stock product is ten times slower with a transpose flag, which every gradient sets. */
export function installMatrixKernels(heap: Heap): void {
  replaceKernel<tf.BatchMatMulAttrs>(tf.BatchMatMul, ({ a, b }, { transposeA, transposeB }) => {
    if (a.shape.length !== 2 || b.shape.length !== 2 || a.dtype !== 'float32') return undefined;
    const [rows, depth] = transposeA ? a.shape.toReversed() : a.shape;
    const [depthOfB, columns] = transposeB ? b.shape.toReversed() : b.shape;
    if (depth !== depthOfB) return undefined;
    const transposed = transposeA ? (transposeB ? 'both' : 'a') : transposeB ? 'b' : 'none';
    return heap.output([rows, columns], (product) =>
      heap.multiply(heap.pointer(a), heap.pointer(b), product, [rows, depth, columns], transposed),
    );
  });
}
