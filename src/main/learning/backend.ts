import * as tf from '@tensorflow/tfjs';
import { InputError } from '../../shared/errors.ts';
import { installActivationKernels } from './kernels/activation.ts';
import { installConvolutionKernels } from './kernels/convolution.ts';
import { linkHeap } from './kernels/heap.ts';
import { installMatrixKernels } from './kernels/matrix.ts';
import { loadNativeBackend } from './native-backend.ts';

export type BackendName = 'tfjs-node' | 'wasm';

async function startWasm(): Promise<void> {
  await import('@tensorflow/tfjs-backend-wasm');
  if (!(await tf.setBackend('wasm'))) throw new Error('The WebAssembly backend of TensorFlow.js did not start');
  const heap = linkHeap();
  installMatrixKernels(heap);
  installConvolutionKernels(heap);
  installActivationKernels(heap);
}

async function chooseBackend(): Promise<BackendName> {
  const wanted = process.env.TILESONG_BACKEND || 'auto';
  if (!['auto', 'wasm'].includes(wanted)) throw new InputError(`TILESONG_BACKEND: give auto or wasm, not ${wanted}`);
  tf.enableProdMode();
  if (wanted === 'auto' && (await loadNativeBackend(import.meta.url))) return 'tfjs-node';
  await startWasm();
  return 'wasm';
}

let started: Promise<BackendName> | undefined;

/** Makes TensorFlow.js ready, once per thread: tfjs-node where it really works, else WASM with our kernels. */
export function startBackend(): Promise<BackendName> {
  started ??= chooseBackend();
  return started;
}
