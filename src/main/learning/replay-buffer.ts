import type { Random } from '../../shared/random.ts';
import type { Arrays } from './tensor-file.ts';
import type { Stateful } from './variables.ts';

export interface Transition {
  readonly observation: ArrayLike<number>;
  readonly action: ArrayLike<number>;
  readonly reward: number;
  readonly next: ArrayLike<number>;
  /** Nothing follows, so `next` has no value. An episode that is merely cut short is not terminal. */
  readonly terminal: boolean;
}

/** Transitions laid end to end, field by field. */
export type Batch = Record<keyof Transition, Float32Array>;

const FIELDS = ['observation', 'action', 'reward', 'next', 'terminal'] as const;

/** The latest transitions, for off-policy learning. */
export class ReplayBuffer implements Stateful {
  private added = 0;
  private readonly widths: Record<keyof Transition, number>;
  private readonly fields: Batch;

  constructor(
    private readonly capacity: number,
    observationSize: number,
    actionSize: number,
  ) {
    this.widths = { observation: observationSize, action: actionSize, reward: 1, next: observationSize, terminal: 1 };
    this.fields = this.allocate(capacity);
  }

  get size(): number {
    return Math.min(this.added, this.capacity);
  }

  add(transition: Transition): void {
    const values = { ...transition, reward: [transition.reward], terminal: [Number(transition.terminal)] };
    const slot = this.added++ % this.capacity;
    for (const field of FIELDS) this.fields[field].set(values[field], slot * this.widths[field]);
  }

  sample(count: number, random: Random): Batch {
    const batch = this.allocate(count);
    const slots = Int32Array.from({ length: count }, () => random.below(this.size));
    for (const field of FIELDS) {
      const [width, source, target] = [this.widths[field], this.fields[field], batch[field]];
      for (let row = 0; row < count; row++) {
        for (let index = 0; index < width; index++) target[row * width + index] = source[slots[row] * width + index];
      }
    }
    return batch;
  }

  save(): Arrays {
    const arrays: Arrays = {
      // In two parts, since a 32-bit float cannot count past 16 million.
      added: {
        shape: [2],
        values: Float32Array.of(Math.floor(this.added / this.capacity), this.added % this.capacity),
      },
    };
    for (const field of FIELDS) {
      const width = this.widths[field];
      arrays[field] = { shape: [this.size, width], values: this.fields[field].subarray(0, this.size * width) };
    }
    return arrays;
  }

  restore(arrays: Arrays): void {
    const [laps, slot] = arrays.added.values;
    this.added = laps * this.capacity + slot;
    for (const field of FIELDS) this.fields[field].set(arrays[field].values);
  }

  private allocate(count: number): Batch {
    return Object.fromEntries(FIELDS.map((field) => [field, new Float32Array(count * this.widths[field])])) as Batch;
  }
}
