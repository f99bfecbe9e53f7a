import { readFileSync } from 'node:fs';
import * as tf from '@tensorflow/tfjs';
import type { BackendWasm } from '@tensorflow/tfjs-backend-wasm';
import { builtFile } from '../../files/locations.ts';

type RoutineName =
  'activate' | 'activationGradient' | 'adam' | 'blend' | 'movePatches' | 'multiply' | 'scratchBytes' | 'sumRows';

/** The functions of `assembly/`, whose sources name their arguments. */
type Routines = Record<RoutineName, (...values: number[]) => number>;

/** The parts of the backend's Emscripten module that its types leave out. */
interface Allocator {
  readonly asm: { readonly memory: WebAssembly.Memory };
  _malloc(bytes: number): number;
  _free(pointer: number): void;
}

/** The WASM backend's memory, with our SIMD routines linked to it. */
export class Heap {
  readonly routines: Routines;
  private readonly allocator: Allocator;

  constructor(private readonly backend: BackendWasm) {
    this.allocator = backend.wasm as unknown as Allocator;
    const { memory } = this.allocator.asm;
    const module = new WebAssembly.Module(readFileSync(builtFile('kernels.wasm')));
    this.routines = new WebAssembly.Instance(module, { env: { memory } }).exports as Routines;
  }

  pointer(tensor: tf.TensorInfo): number {
    return this.backend.getMemoryOffset(tensor.dataId);
  }

  /** A new float tensor whose values `fill` writes. */
  output(shape: readonly number[], fill: (pointer: number) => void): tf.TensorInfo {
    const tensor = this.backend.makeOutput([...shape], 'float32');
    fill(this.pointer(tensor));
    return tensor;
  }

  withScratch(bytes: number, use: (pointer: number) => void): void {
    const pointer = this.allocator._malloc(bytes) >>> 0;
    use(pointer);
    this.allocator._free(pointer);
  }

  /** C = A B for pointers to row-major matrices; `sizes` are rows, depth and columns after any transpose. */
  multiply(a: number, b: number, c: number, sizes: readonly number[], transposed: 'a' | 'b' | 'both' | 'none'): void {
    const flags = ['a', 'b'].map((side) => Number(transposed === side || transposed === 'both'));
    this.withScratch(this.routines.scratchBytes(sizes[2]), (scratch) =>
      this.routines.multiply(a, b, c, ...sizes, ...flags, scratch),
    );
  }
}

let linked: Heap | undefined;

export function linkHeap(): Heap {
  linked = new Heap(tf.backend() as BackendWasm);
  return linked;
}

/** The heap, if our routines can be used on the present backend. */
export function currentHeap(): Heap | undefined {
  return tf.getBackend() === 'wasm' ? linked : undefined;
}

type Inputs = Record<string, tf.TensorInfo>;

/** Registers a WASM kernel. Where `kernel` returns nothing, the stock one that it replaces does the work. */
export function replaceKernel<Attributes>(
  kernelName: string,
  kernel: (inputs: Inputs, attributes: Attributes) => tf.TensorInfo | undefined,
): void {
  const stock: tf.KernelConfig | undefined = tf.getKernel(kernelName, 'wasm');
  if (stock) tf.unregisterKernel(kernelName, 'wasm');
  tf.registerKernel({
    kernelName,
    backendName: 'wasm',
    kernelFunc: (call) => {
      const result = kernel(call.inputs as Inputs, call.attrs as Attributes) ?? stock?.kernelFunc(call);
      if (!result) throw new Error(`The WASM backend cannot run ${kernelName} with these settings`);
      return result;
    },
  });
}
