import { type Arrays, flatArrays } from './tensor-file.ts';
import type { Stateful } from './variables.ts';

/** Plain arrays that checkpoints hold. Their owners change them in place. */
export function plainState(arrays: Readonly<Record<string, Float32Array>>): Stateful {
  return {
    save: () => flatArrays(arrays),
    restore(saved: Arrays): void {
      for (const [name, values] of Object.entries(arrays)) values.set(saved[name].values);
    },
  };
}
