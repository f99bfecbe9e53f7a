import * as tf from '@tensorflow/tfjs';
import type { Arrays } from './tensor-file.ts';

/** A part of a trainer that checkpoints hold. */
export interface Stateful {
  save(): Arrays;
  restore(arrays: Arrays): void;
  dispose?(): void;
}

export function checkedValues(arrays: Arrays, name: string, shape: readonly number[]): Float32Array {
  if (String(arrays[name]?.shape) === String(shape)) return arrays[name].values;
  throw new RangeError(`the weights "${name}" are missing or of the wrong size`);
}

/** Named variables, each with memory of its own, so that the optimiser may update them in place. */
export class Variables implements Stateful {
  private readonly named = new Map<string, tf.Variable>();

  get all(): tf.Variable[] {
    return [...this.named.values()];
  }

  add(name: string, shape: readonly number[], values?: Float32Array): tf.Variable {
    const variable = tf.tidy(() => tf.variable(values ? tf.tensor(values, [...shape]) : tf.zeros([...shape])));
    this.named.set(name, variable);
    return variable;
  }

  save(): Arrays {
    return Object.fromEntries(
      [...this.named].map(([name, variable]) => [
        name,
        { shape: variable.shape, values: new Float32Array(variable.dataSync()) },
      ]),
    );
  }

  restore(arrays: Arrays): void {
    for (const [name, variable] of this.named) {
      const values = checkedValues(arrays, name, variable.shape);
      tf.tidy(() => variable.assign(tf.tensor(values, variable.shape)));
    }
  }

  dispose(): void {
    tf.dispose(this.all);
  }
}
