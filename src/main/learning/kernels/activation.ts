import * as tf from '@tensorflow/tfjs';
import { currentHeap, type Heap, replaceKernel } from './heap.ts';

const ACTIVATE = 'TilesongActivate';
const ACTIVATION_GRADIENT = 'TilesongActivationGradient';
const SUM_ROWS = 'TilesongSumRows';

type Slope = { slope: number };

function rowsAndColumns({ shape }: tf.TensorInfo): [number, number] {
  const columns = shape[shape.length - 1];
  return [tf.util.sizeFromShape(shape) / columns, columns];
}

export function installActivationKernels(heap: Heap): void {
  const { routines } = heap;
  replaceKernel<Slope>(ACTIVATE, ({ x, bias }, { slope }) =>
    heap.output(x.shape, (output) =>
      routines.activate(heap.pointer(x), heap.pointer(bias), output, ...rowsAndColumns(x), slope),
    ),
  );
  replaceKernel<Slope>(ACTIVATION_GRADIENT, ({ dy, y }, { slope }) =>
    heap.output(y.shape, (output) =>
      routines.activationGradient(heap.pointer(dy), heap.pointer(y), output, tf.util.sizeFromShape(y.shape), slope),
    ),
  );
  replaceKernel(SUM_ROWS, ({ x }) =>
    heap.output(x.shape.slice(-1), (output) => routines.sumRows(heap.pointer(x), output, ...rowsAndColumns(x))),
  );
  tf.registerGradient({
    kernelName: ACTIVATE,
    outputsToSave: [true],
    gradFunc: (dy, [y], attributes) => {
      const x: tf.Tensor = tf.engine().runKernel(ACTIVATION_GRADIENT, { dy: dy as tf.Tensor, y }, attributes);
      return { x: () => x.clone(), bias: () => tf.engine().runKernel<tf.Tensor>(SUM_ROWS, { x }) };
    },
  });
}

/** Adds a bias and applies a leaky ReLU in one pass. A slope of 0 is the plain ReLU, and 1 is no activation. */
export function activate(x: tf.Tensor, bias: tf.Tensor, slope: number): tf.Tensor {
  if (currentHeap()) return tf.engine().runKernel(ACTIVATE, { x, bias }, { slope });
  const biased = tf.add(x, bias);
  return slope === 1 ? biased : tf.leakyRelu(biased, slope);
}
